"""The calendar's arithmetic, and dates in figures, which are alike in every language."""

import datetime as dt
import re

from dateutil.easter import easter
from dateutil.relativedelta import relativedelta
from dateutil.relativedelta import weekday as nth_weekday

from recognizer.language._expressions import Found

#: Its value is None for a day that the calendar lacks, and for one that is unread.
FoundDate = Found[dt.date | None]

SATURDAY = 5


def unread_date(end: int) -> FoundDate:
    """Returns what stands for words that speak of a day, but could not be read as one."""
    return Found(None, end, is_unread=True)


def moved(date: dt.date | None, days: int = 0, months: int = 0) -> dt.date | None:
    """Returns the date that much later, or None if it is beyond the calendar's ends."""
    try:
        return date + relativedelta(months=months, days=days) if date else None
    except (OverflowError, ValueError):
        return None


def next_day(
    today: dt.date, day: int, month: int | None = None, year: int | None = None
) -> dt.date | None:
    """Returns the first such date from today on, or the one in `year`. None if there is none."""
    for candidate_year in [year] if year else (today.year, today.year + 1):
        for candidate_month in range(1, 13) if month is None else [month]:
            try:
                found = dt.date(candidate_year, candidate_month, day)
            except ValueError:
                continue
            if year or found >= today:
                return found
    return None


def next_easter_feast(today: dt.date, days_after: int, year: int | None) -> dt.date:
    """Returns the next day that is so long after Easter Sunday, or the one in `year`."""
    feast: dt.date = easter(year or today.year) + dt.timedelta(days_after)
    return feast if year or feast >= today else next_easter_feast(today, days_after, today.year + 1)


def next_place_in_month(
    today: dt.date, place: int, weekday: int | None, month: int | None, year: int | None
) -> dt.date | None:
    """Returns the next day such as a month's second Friday, or the one in `year`.

    The last `place` is -1. With no `weekday`, every day of the month counts.
    """
    edge = relativedelta(day=1 if place > 0 else 31)
    if weekday is None:
        step = edge + relativedelta(days=place - 1 if place > 0 else place + 1)
    else:
        step = edge + relativedelta(weekday=nth_weekday(weekday, place))
    for months in range(24):
        first = dt.date(year or today.year, 1, 1) + relativedelta(months=months)
        found: dt.date = first + step
        if month in (None, first.month) and (year or max(found, first) >= today):
            return found if found.month == first.month else None
    return None


def weekday_of_week(today: dt.date, weekday: int, weeks_ahead: int) -> dt.date | None:
    """Returns that day of a week which begins on Monday. This week is 0."""
    return moved(today, 7 * weeks_ahead + weekday - today.weekday())


def nearest_weekday(date: dt.date | None, weekday: int, direction: int) -> dt.date | None:
    """Returns the first such day after `date`, or before it if `direction` is -1."""
    if not date:
        return None
    return moved(date, direction * (direction * (weekday - date.weekday()) % 7 or 7))


def date_in_figures(word: str, *, may_be_dotted: bool) -> tuple[int, int, int | None] | None:
    """Returns the day, month and year of a token such as "5/3/27".

    The day comes before the month, unless it cannot. "5.03" is a date only if it `may_be_dotted`.
    """
    year: int | None
    if not word[:1].isdigit():
        return None
    if match := re.fullmatch(r"(\d{4})[/-](\d\d?)[/-](\d\d?)", word):
        year, month, day = map(int, match.groups())
    elif match := re.fullmatch(r"(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d)", word):
        day, month, year = map(int, match.groups())
        year += 2000 * (year < 100)
    elif match := re.fullmatch(r"(\d\d?)([/.-])(\d\d?)", word):
        day, month, year = int(match[1]), int(match[3]), None
        if match[2] == "." and not (may_be_dotted and 1 <= min(day, month) <= 12):
            return None
    else:
        return None
    return (month, day, year) if day <= 12 < month else (day, month, year)
