"""A page that reads its own form."""

from typing import Any

from otree import api

# oTree's published types hide the methods overridden here, and its real ones reject static methods.
Page: Any = api.Page


class FormPage(Page):
    """`error_message` gets the posted fields as text, although they are no model's fields."""

    @staticmethod
    def can_leave(player: Any) -> bool:
        """False keeps the subject here, even when the experimenter advances them."""
        return True

    def post(self) -> Any:
        if not self.can_leave(self.player):
            return self._redirect_to_page_the_user_should_be_on()
        return super().post()

    def call_user_defined(self, method_name: str, *args: Any, **kwargs: Any) -> Any:
        if method_name == "error_message":
            posted: Any = self._form_data
            args = ({name: value for name, value in posted.items() if isinstance(value, str)},)
        return super().call_user_defined(method_name, *args, **kwargs)
