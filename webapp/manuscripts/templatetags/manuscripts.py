from django import template

from webapp.manuscripts.models import page_number_at

register = template.Library()


@register.filter
def page_number(start: float) -> int:
    return page_number_at(start)


@register.simple_tag
def script_languages() -> dict[str, str]:
    # Django imports every tag library at start-up, which the engines would slow down.
    from recognizer.handwriting import written_languages

    return written_languages()
