"""Filters that write times, shares and facts for people to read."""

from django import template
from django.template.defaultfilters import floatformat

register = template.Library()


@register.filter
def clock(seconds: float) -> str:
    minutes, rest = divmod(int(seconds), 60)
    return (
        f"{minutes // 60}:{minutes % 60:02}:{rest:02}" if minutes >= 60 else f"{minutes}:{rest:02}"
    )


@register.filter
def percent(share: float) -> str:
    return f"{floatformat(100 * share, 1)}\N{NO-BREAK SPACE}%"


@register.filter
def plain_fact(value: object) -> str:
    """Writes a value out of JSON without its brackets and quotes."""
    if isinstance(value, dict):
        return "; ".join(f"{name}: {plain_fact(each)}" for name, each in value.items()) or "–"
    if isinstance(value, list):
        return ", ".join(map(plain_fact, value)) or "–"
    return (
        "–" if value is None else floatformat(value, -3) if isinstance(value, float) else str(value)
    )
