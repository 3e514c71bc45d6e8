"""Puts dates and clock times into Spanish words."""

import datetime as dt

from recognizer.language._spanish.numbers import say_number

WEEKDAYS = "lunes martes miércoles jueves viernes sábado domingo".split()
MONTHS = """enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre
    diciembre""".split()


def say_date(date: dt.date) -> str:
    """Returns the date in words, with its year."""
    return f"{say_number(date.day)} de {MONTHS[date.month - 1]} de {say_number(date.year)}"


def name_day(date: dt.date, today: dt.date) -> str:
    """Names a day as one would in conversation: "mañana", "el sábado 26"."""
    days_ahead = (date - today).days
    if days_ahead in (0, 1):
        return ("hoy", "mañana")[days_ahead]
    name = f"el {WEEKDAYS[date.weekday()]} {date.day}"
    return name if 0 < days_ahead < 7 else f"{name} de {MONTHS[date.month - 1]}"


def name_time(time: dt.time) -> str:
    """Writes a time as it stands in a sentence: "las 20:30"."""
    return f"{'la' if time.hour == 1 else 'las'} {time:%H:%M}"


def say_time(time: dt.time, *, with_period: bool = True) -> str:
    """Returns the time in words, without its article: "ocho menos cuarto de la tarde"."""
    hour = (time.hour + (time.minute == 45)) % 24
    minutes = {0: "", 15: " y cuarto", 30: " y media", 45: " menos cuarto"}.get(
        time.minute, f" y {say_number(time.minute)}"
    )
    clock = say_number(hour % 12 or 12, "feminine") + minutes
    return f"{clock} {_period(hour)}" if with_period else clock


def time_article(time: dt.time) -> str:
    """Returns the article that goes before `say_time`'s words: "la" or "las"."""
    return "la" if say_time(time).startswith("una ") else "las"


def _period(hour: int) -> str:
    if hour == 0 or hour >= 21:
        return "de la noche"
    if hour < 6:
        return "de la madrugada"
    if hour == 12:
        return "del mediodía"
    return "de la mañana" if hour < 12 else "de la tarde"
