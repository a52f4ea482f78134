from otree.api import BaseConstants, BaseGroup, BasePlayer, BaseSubsession, Page, models


class C(BaseConstants):
    NAME_IN_URL = "one_page"
    PLAYERS_PER_GROUP = None
    NUM_ROUNDS = 40


class Subsession(BaseSubsession): ...


class Group(BaseGroup): ...


class Player(BasePlayer):
    price = models.IntegerField(min=1, max=20)


class Decide(Page):
    form_model = "player"
    form_fields = ["price"]  # noqa: RUF012


page_sequence = [Decide]
