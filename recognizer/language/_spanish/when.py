"""Finds Spanish dates and times, as people say and type them."""

import datetime as dt
import re
from collections.abc import Sequence

from recognizer.files import without_accents
from recognizer.language._expressions import (
    MAX_UNITS_FROM_NOW,
    MIN_UNLINKED_MINUTES,
    PLAUSIBLE_YEARS,
    TIME_IN_FIGURES,
    DayPart,
    Found,
    clock_time,
    coming_weekend,
    date_in_figures,
    next_day,
    token_at,
    weekday_of_next_week,
)
from recognizer.language._spanish.amounts import number, phrase, skip
from recognizer.language._spanish.calendar import MONTHS, WEEKDAYS

_WEEKDAYS = {without_accents(name): index for index, name in enumerate(WEEKDAYS)}
_MONTHS = {
    spelling: index
    for index, name in enumerate(MONTHS, 1)
    for spelling in (name, name[:3])
    if spelling != "mar"
} | {"setiembre": 9, "sept": 9}
_DAYS_AHEAD = {"hoy": 0, "hoy mismo": 0, "manana": 1, "pasado manana": 2, "pasado": 2, "ayer": -1}
_DAYS_AHEAD |= {"mnn": 1, "maniana": 1, "oy": 0}
_FEASTS = {
    "nochebuena": (12, 24),
    "navidad": (12, 25),
    "nochevieja": (12, 31),
    "fin de ano": (12, 31),
    "ano nuevo": (1, 1),
    "dia de reyes": (1, 6),
}
_NEXT_WEEK = ("de la semana que viene", "de la proxima semana", "de la semana proxima")
_WEEK_FIRST = ("la semana que viene", "la proxima semana", "la semana proxima")
_PARTS = {"manana": DayPart.MORNING, "tarde": DayPart.AFTERNOON, "noche": DayPart.NIGHT}
_DAY_PARTS = {
    f"{lead} {name}": part
    for name, part in _PARTS.items()
    for lead in ("por la", "en la", "de la", "a la", "esta", "sesion de", "funcion de")
    if f"{lead} {name}" not in ("sesion de manana", "funcion de manana")
} | {"de tarde": DayPart.AFTERNOON, "de noche": DayPart.NIGHT, "matinal": DayPart.MORNING}
_HALVES = {
    f"{lead} {name}": name
    for name in (*_PARTS, "madrugada")
    for lead in ("de la", "por la", "en la")
} | {"am": "madrugada", "pm": "tarde", "del mediodia": "mediodia"}
_FRACTIONS = {"y media": 30, "y medio": 30, "y cuarto": 15, "menos cuarto": -15, "en punto": 0}
_BEFORE_THE_HOUR = {"cuarto para": -15, "un cuarto para": -15, "veinte para": -20}
_NOON_AND_MIDNIGHT = {"mediodia": 12, "medio dia": 12, "medianoche": 0, "media noche": 0}


def day_part(words: Sequence[str], start: int) -> Found[DayPart] | None:
    """Reads a part of the day, such as "por la tarde"."""
    return phrase(words, start, _DAY_PARTS)


def date(
    words: Sequence[str], start: int, today: dt.date, *, expected: bool
) -> Found[dt.date | None] | None:
    """Reads a date. A bare number counts as a day of the month only if `expected`."""
    word, before = token_at(words, start), token_at(words, start - 1)
    if word == "esta" and token_at(words, part_at := skip(words, start + 1, "misma")) in _PARTS:
        return Found(today, part_at + 1)
    if (ahead := phrase(words, start, _DAYS_AHEAD)) and before not in ("la", "esta", "el", "del"):
        return Found(today + dt.timedelta(ahead.value), ahead.end)
    if feast := phrase(words, start, _FEASTS):
        return Found(next_day(today, feast.value[1], feast.value[0]), feast.end)
    if (end := skip(words, start, "fin de semana", "finde")) > start:
        return Found(coming_weekend(today), end)
    return (
        date_in_figures(word, start, today)
        or _from_now(words, start, today)
        or _weekday(words, start, today)
        or _day_of_month(words, start, today, is_day=expected or before in ("el", "del", "dia"))
    )


def _from_now(words: Sequence[str], start: int, today: dt.date) -> Found[dt.date | None] | None:
    amount_at = skip(words, start, "dentro de", "en")
    amount = number(words, amount_at) if amount_at > start else None
    unit = amount and phrase(words, amount.end, {"dia": 1, "dias": 1, "semana": 7, "semanas": 7})
    if amount and unit and amount.value <= MAX_UNITS_FROM_NOW:
        return Found(today + dt.timedelta(amount.value * unit.value), unit.end)
    return None


def _weekday(words: Sequence[str], start: int, today: dt.date) -> Found[dt.date | None] | None:
    after_week = skip(words, start, *_WEEK_FIRST)
    name_at = skip(words, after_week, "proximo", *(["el"] if after_week > start else []))
    weekday = _WEEKDAYS.get(token_at(words, name_at))
    if weekday is None:
        return None
    day_at = skip(words, name_at + 1, "dia")
    if numbered := _day_of_month(words, day_at, today, is_day=True):
        # A lone number that doesn't fall on that weekday is something else, such as the seats.
        is_that_weekday = numbered.value and numbered.value.weekday() == weekday
        if is_that_weekday or day_at > name_at + 1 or _day_of_month(words, day_at, today, False):
            return numbered
    end = skip(words, name_at + 1, *_NEXT_WEEK)
    if after_week > start or end > name_at + 1:
        return Found(weekday_of_next_week(today, weekday), end)
    end = skip(words, end, "que viene", "proximo")
    days_ahead = (weekday - today.weekday()) % 7
    is_next = name_at > start or end > name_at + 1
    return Found(today + dt.timedelta(days_ahead or 7 * is_next), end)


def _day_of_month(
    words: Sequence[str], start: int, today: dt.date, is_day: bool
) -> Found[dt.date | None] | None:
    day = number(words, start) or phrase(words, start, {"primero": 1})
    if not day or words[start] in ("un", "una"):
        return None
    if month := phrase(words, skip(words, day.end, "de"), _MONTHS):
        year = number(words, skip(words, month.end, "de", "del"))
        if year and year.value in PLAUSIBLE_YEARS:
            return Found(next_day(today, day.value, month.value, year.value), year.end)
        return Found(next_day(today, day.value, month.value), month.end)
    if is_day and 1 <= day.value <= 31 and words[start] != "primero":
        return Found(next_day(today, day.value), day.end)
    return None


def time(words: Sequence[str], start: int, *, expected: bool) -> Found[tuple[dt.time, ...]] | None:
    """Reads a clock time. A bare number counts as an hour only if `expected`.

    There are two times when nothing says which half of the day is meant.
    """
    if named := phrase(words, start, _NOON_AND_MIDNIGHT):
        return Found((dt.time(named.value),), named.end)
    early = phrase(words, start, _BEFORE_THE_HOUR)
    article_at = early.end if early else start
    hour_at = skip(words, article_at, "las", "la", "alas")
    has_article = hour_at > article_at
    if figures := TIME_IN_FIGURES.fullmatch(token_at(words, hour_at)):
        hour, minutes, end = int(figures["hour"]), int(figures["minutes"]), hour_at + 1
    elif spoken := number(words, hour_at):
        if token_at(words, article_at) == "la" and spoken.value != 1:
            has_article = token_at(words, start - 1) == "a"
        hour, minutes, end = spoken.value, 0, spoken.end
        if has_article and re.fullmatch(r"[012]\d[0-5]\d", words[hour_at]):
            hour, minutes = divmod(hour, 100)
    else:
        return None
    is_time = has_article or bool(figures) or (expected and words[hour_at] != "un")
    before_marks = end
    end = skip(words, end, "h", "hs", "hrs", "horas")
    half = phrase(words, end, _HALVES)
    end = half.end if half else end
    if not figures and (extra := _minutes(words, end, is_time)):
        minutes, end = minutes + extra.value, extra.end
    half = half or phrase(words, end, _HALVES)
    end = max(end, half.end if half else 0)
    # "Dos por la tarde" are seats; "dos de la tarde" is a time.
    is_time = is_time or (end > before_marks and words[before_marks] not in ("por", "en"))
    is_time = is_time or token_at(words, before_marks + 1) == "punto"
    if hour > 24 or not is_time or (early and not has_article):
        return None
    is_24_hour = words[hour_at].startswith("0")
    minutes += early.value if early else 0
    hours = _hours(hour, half.value if half else None, is_24_hour)
    return Found(tuple(clock_time(each, minutes) for each in hours), end)


def _minutes(words: Sequence[str], start: int, is_time: bool) -> Found[int] | None:
    if fraction := phrase(words, start, _FRACTIONS):
        return fraction
    amount_at = skip(words, start, "y", "con", "menos", "cero")
    amount = number(words, amount_at)
    if not (amount and is_time and amount.value < 60):
        return None
    if amount_at == start and amount.value < MIN_UNLINKED_MINUTES:
        return None
    sign = -1 if words[start] == "menos" else 1
    return Found(sign * amount.value, skip(words, amount.end, "minutos"))


def _hours(hour: int, half: str | None, is_24_hour: bool) -> tuple[int, ...]:
    """Returns the hours from 0 to 23 that a spoken hour may mean, the likelier first."""
    if hour > 12 or hour == 0:
        return (hour % 24,)
    match half:
        case "madrugada":
            return (hour % 12,)
        case "manana":
            return (hour,)
        case "noche" if hour == 12 or hour < 5:
            return (hour % 12,)
        case "mediodia" if hour > 9:
            return (hour,)
        case None:
            return (hour,) if is_24_hour else (hour % 12 + 12, hour % 12)
        case _:
            return (hour % 12 + 12,)
