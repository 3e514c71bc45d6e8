import json

from django import template

register = template.Library()


@register.filter
def clock(seconds: float) -> str:
    minutes, rest = divmod(int(seconds), 60)
    return (
        f"{minutes // 60}:{minutes % 60:02}:{rest:02}" if minutes >= 60 else f"{minutes}:{rest:02}"
    )


@register.filter
def as_json(value: object) -> str:
    """For an attribute, where it is escaped like any text."""
    return json.dumps(value)
