"""The games and rooms in the form that oTree's `settings.py` wants."""

import os
from typing import Any

from games.catalog import CONFIGS

SEATS_VARIABLE = "REVLAB_SEATS"
"""The environment variable that names the lab room's file of seat labels."""


def session_configs() -> list[dict[str, Any]]:
    return [
        {
            "name": config.name,
            "display_name": config.title,
            "app_sequence": [config.app],
            "num_demo_participants": 3 if config.name == "pricing" else 1,
            # Names the rules, so that a copy of this entry under another name plays the same game.
            "revlab": (config.name,),
            **config.editable,
        }
        for config in CONFIGS.values()
    ]


def rooms() -> list[dict[str, Any]]:
    seats = os.environ.get(SEATS_VARIABLE, "_rooms/seats.txt")
    return [
        {"name": "lab", "display_name": "Lab (seat labels)", "participant_label_file": seats},
        {"name": "online", "display_name": "Classroom or online (any label, or none)"},
    ]
