from django import template

from webapp.manuscripts.models import PLACES_ON_A_PAGE

register = template.Library()


@register.filter
def page_number(place: float) -> int:
    return int(place // PLACES_ON_A_PAGE)


@register.simple_tag
def script_languages() -> dict[str, str]:
    # Django imports every tag library at start-up, which the engines would slow down.
    from recognizer.handwriting import written_languages

    return written_languages()
