"""The least oTree project with one page per decision. It uses nothing of revlab."""

SESSION_CONFIGS = [{"name": "one_page", "app_sequence": ["one_page"], "num_demo_participants": 1}]
SESSION_CONFIG_DEFAULTS = {"participation_fee": 0.0, "real_world_currency_per_point": 1.0}
LANGUAGE_CODE = "en"
SECRET_KEY = "for a benchmark on loopback"
