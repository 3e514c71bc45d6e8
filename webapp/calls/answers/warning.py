"""Warning an admin who edits the demo's records by hand that its answers are still given."""

from django.contrib import messages
from django.http import HttpRequest
from django.utils.translation import gettext as _

from webapp.calls.models import WrittenAnswer


def warn_of_demo_answers(request: HttpRequest, domain_name: str) -> None:
    """Adds a warning to the next page, if the line has any of the demo's answers."""
    if WrittenAnswer.of_demo(domain_name).exists():
        warning = _(
            "This line still gives the demo's invented answers, such as its address. "
            "An admin can rewrite or remove them under Calls → Answers."
        )
        messages.warning(request, warning)
