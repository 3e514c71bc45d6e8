"""Catalan words for numbers, days and times: how they are said, and how they are recognised."""

import datetime as dt
import re
import string

from recognizer.files import without_accents
from recognizer.language._expressions import DayPart
from recognizer.language._readers.spelling_out import TabledSpellOut
from recognizer.language._readers.tables import Half, Tables

_NAMES_A_TO_Z = (
    "a,be,ce,de,e,efa,ge,hac,i,jota,ca,ela,ema,ena,o,pe,cu,erra,essa,te,u,"
    "ve baixa,ve doble,ics,i grega,zeta"
)
LETTER_NAMES = dict(zip(string.ascii_lowercase, _NAMES_A_TO_Z.split(","), strict=True))

_UNITS = """zero u dos tres quatre cinc sis set vuit nou deu onze dotze tretze catorze quinze setze
    disset divuit dinou""".split()
_TENS = "vint trenta quaranta cinquanta seixanta setanta vuitanta noranta".split()
_ORDINALS = "primer segon tercer quart cinquè sisè setè vuitè novè desè".split()
_WEEKDAYS = "dilluns dimarts dimecres dijous divendres dissabte diumenge".split()
_MONTHS = (
    "gener febrer març abril maig juny juliol agost setembre octubre novembre desembre".split()
)
_MARKS = {
    ".": "punt",
    "_": "guió baix",
    "-": "guió",
    "@": "arrova",
    "/": "barra",
    "%": "per cent",
    "&": "i",
    "+": "més",
    "=": "igual a",
}
# Each is a pattern in a number's usual words, and a Valencian or gendered form that may replace it.
_OTHER_FORMS = (
    ("vuit", "huit"),
    ("divuit", "díhuit"),
    ("disset", "dèsset"),
    ("dinou", "dèneu"),
    (r"\bu$", "un"),
    (r"\bu$", "una"),
    (r"\bdos$", "dues"),
    ("cents", "centes"),
)
_FEMININE_NOUN = re.compile(r"(?!di(a|es)$|cinem|program|euro)\w{2,}(a|es|ió|ions|tats?)|nits?")
_NOT_NOUNS = frozenset("a al amb de del el els en i la les o per que és".split())
_ALONE = "una sola|un de sol|només una|només un|només jo|jo sol|jo sola|només per a mi"
_COMPANIONS = (
    "la meva dona",
    "la meua dona",
    "el meu marit",
    "el meu home",
    "la meva parella",
    "la meua parella",
    "el meu fill",
    "la meva filla",
)


def say_number(number: int, noun: str = "") -> str:
    """Returns the number in words, in agreement with the `noun` that follows it, if any."""
    words = _counted(number)
    if not noun or noun in _NOT_NOUNS:
        return words
    if _FEMININE_NOUN.fullmatch(noun):
        words = re.sub(r"\bu$", "una", words)
        words = re.sub(r"\bdos\b(?! cent)", "dues", words)
        return words.replace("cents", "centes")
    return re.sub(r"\bu$", "un", words)


def _counted(number: int) -> str:
    for size, one, many in (
        (10**6, "un milió", "milions"),
        (1000, "mil", "mil"),
        (100, "cent", "cents"),
    ):
        if count := number // size:
            rest = f" {_counted(number % size)}" if number % size else ""
            return (one if count == 1 else f"{say_number(count, 'mil')} {many}") + rest
    if number < len(_UNITS):
        return _UNITS[number]
    tens, units = divmod(number, 10)
    link = " i " if tens == 2 else " "
    return _TENS[tens - 2] + (link + _UNITS[units] if units else "")


def say_ordinal(number: int, ending: str) -> str:
    """Returns the ordinal in words, in the gender of its written `ending`.

    Past the tenth, speakers use the plain number.
    """
    if not 1 <= number <= len(_ORDINALS):
        return say_number(number)
    return (
        _ORDINALS[number - 1].replace("è", "en") + "a" if ending in "aª" else _ORDINALS[number - 1]
    )


def _of_month(date: dt.date) -> str:
    month = _MONTHS[date.month - 1]
    return f"d'{month}" if month[0] in "ao" else f"de {month}"


def say_date(date: dt.date) -> str:
    """Returns the date in words, with its year."""
    return f"{say_number(date.day)} {_of_month(date)} de {say_number(date.year)}"


def say_time(time: dt.time, is_half_known: bool, article: str) -> str:
    """Returns the time in words, with an article if the text had one."""
    hour = (time.hour + (time.minute == 45)) % 24
    minutes = {0: "", 15: " i quart", 30: " i mitja", 45: " menys quart"}.get(
        time.minute, f" i {say_number(time.minute)}"
    )
    periods = {
        6: "de la matinada",
        12: "del matí",
        15: "del migdia",
        20: "de la tarda",
        24: "de la nit",
    }
    period = next(name for end, name in periods.items() if (hour or 23) < end)
    lead = ("la " if hour % 12 == 1 else "les ") * bool(article)
    return f"{lead}{say_number(hour % 12 or 12, 'hores')}{minutes}" + f" {period}" * is_half_known


def name_day(date: dt.date, today: dt.date) -> str:
    """Names a day as one would in conversation: "demà", "dissabte 26"."""
    if (days_ahead := (date - today).days) in (0, 1):
        return ("avui", "demà")[days_ahead]
    name = f"{_WEEKDAYS[date.weekday()]} {date.day}"
    return name if 0 < days_ahead < 7 else f"{name} {_of_month(date)}"


def name_time(time: dt.time) -> str:
    """Writes a time as it stands in a sentence: "les 20:30"."""
    return f"{'la' if time.hour == 1 else 'les'} {time:%H:%M}"


class _CatalanSpellOut(TabledSpellOut):
    def __call__(self, text: str) -> str:
        # The middle dot would part the word, and the two l's are said as one.
        return super().__call__(re.sub("(?i)(l)[·.•]l(?=[aeiouàèéíòóú])", r"\1", text))


SPELL_OUT = _CatalanSpellOut(
    say_number=say_number,
    say_ordinal=say_ordinal,
    ordinal_endings="[rntèaºª]",
    say_date=say_date,
    say_time=say_time,
    clock_article="[Ll](?:a|es) ",
    thousands_mark=".",
    decimal_word="coma",
    with_cents="{whole} amb {cents}",
    units={
        "€": ("euro", "euros"),
        "$": ("dòlar", "dòlars"),
        "£": ("lliura", "lliures"),
        "h": ("hora", "hores"),
        "min": ("minut", "minuts"),
        "km": ("quilòmetre", "quilòmetres"),
        "kg": ("quilo", "quilos"),
    },
    abbreviations={
        "sr": "senyor",
        "sra": "senyora",
        "dr": "doctor",
        "dra": "doctora",
        "ext": "extensió",
        "núm": "número",
        "etc": "etcètera",
    },
    signs=LETTER_NAMES | _MARKS,
    before_code="codi( és)?( el)?",
)


def _tokens(text: str) -> list[str]:
    plain = re.sub("l[·.•]l(?=[aeiou])", "l", without_accents(text))
    return re.findall(r"[0-9]+(?:[:./h-][0-9]+)*|[^\W\d_]+", plain)


def tables() -> Tables:
    """Makes the tables from which Catalan amounts, dates and times are recognised."""
    numbers = {_counted(n): n for n in range(1000)}
    for usual, other in _OTHER_FORMS:
        numbers |= {re.sub(usual, other, said): n for said, n in numbers.items()}
    parts = {
        "matí": DayPart.MORNING,
        "migdia": DayPart.MIDDAY,
        "tarda": DayPart.AFTERNOON,
        "vesprada": DayPart.AFTERNOON,
        "vespre": DayPart.EVENING,
        "nit": DayPart.NIGHT,
    }
    halves: dict[str, Half] = {
        "matí": "am",
        "matinada": "am",
        "migdia": "noon",
        "tarda": "pm",
        "vesprada": "pm",
        "vespre": "pm",
        "nit": "night",
    }
    leads = ("al", "a la", "de", "del", "de la", "pel", "per la")
    tonight = [f"{lead} {name}" for lead in ("aquest", "aquesta", "este", "esta") for name in parts]
    # "Dos quarts de vuit" is half past seven.
    quarters = {"un quart": -45, "dos quarts": -30, "tres quarts": -15}
    return Tables(
        tokens=_tokens,
        numbers=numbers,
        thousand="mil",
        before_pronoun="",
        digit_words={},
        repeats={"doble": 2, "triple": 3},
        groups={"un parell": 2, "una parella": 2, "mitja dotzena": 6, "una dotzena": 12}
        | dict.fromkeys(_ALONE.split("|"), 1)
        | {f"{person} i jo": 2 for person in _COMPANIONS},
        before_party="som|serem|seríem|anem|anirem|venim",
        before_noun="de|d|sola",
        plus="i",
        positions={said + ending: n for n, said in enumerate(_ORDINALS[:3]) for ending in ("", "a")}
        | {
            "la quarta": 3,
            "últim": -1,
            "última": -1,
            "darrer": -1,
            "darrera": -1,
            "més d'hora": 0,
            "la més tard": -1,
        },
        days_ahead=dict.fromkeys(["avui", "hui", "avui mateix", *tonight], 0)
        | {"demà": 1, "demà passat": 2, "passat demà": 2, "despús-demà": 2, "ahir": -1},
        feasts={
            "nit de Nadal": (12, 24),
            "Nadal": (12, 25),
            "Sant Esteve": (12, 26),
            "cap d'any": (12, 31),
            "dia de Reis": (1, 6),
        },
        weekend="cap de setmana",
        weekdays={name: n for n, name in enumerate(_WEEKDAYS)},
        months={name: n for n, name in enumerate(_MONTHS, 1)},
        ordinals={"primer": 1},
        before_day="el|dia|el dia|l|del",
        before_month="de|d",
        before_year="de|del",
        this_month="d'aquest mes|d'este mes",
        this_week="d'aquesta setmana|d'esta setmana",
        next_week="la setmana que ve|de la setmana que ve|la setmana vinent|"
        "de la setmana vinent|la pròxima setmana",
        next="que ve|vinent|pròxim|proper",
        from_now="d'aquí a|d'aquí|d'ací a|d'ací",
        day_units={"dia": 1, "dies": 1, "setmana": 7, "setmanes": 7},
        day_parts={
            f"{lead} {name}": part
            for name, part in parts.items()
            for lead in (*leads, "aquest", "aquesta", "este", "esta")
        },
        before_greeting="bon|bona",
        halves={
            f"{lead} {name}": half
            for name, half in halves.items()
            for lead in ("de", "del", "de la")
        },
        before_clock="les|a la",
        before_hour={f"{said} {link}": n for said, n in quarters.items() for link in ("de", "d")},
        after_hour={
            "i mitja": 30,
            "i quart": 15,
            "menys quart": -15,
            "i tres quarts": 45,
            "en punt": 0,
            "h": 0,
        },
        minute_links={"i": 1, "menys": -1},
        named_times={"mitjanit": 0},
    )
