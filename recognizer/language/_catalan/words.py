"""Catalan words for numbers, days and times, as they are said."""

import datetime as dt
import re
import string

from recognizer.language._readers.spelling_out import TabledSpellOut

_NAMES_A_TO_Z = (
    "a,be,ce,de,e,efa,ge,hac,i,jota,ca,ela,ema,ena,o,pe,cu,erra,essa,te,u,"
    "ve baixa,ve doble,ics,i grega,zeta"
)
LETTER_NAMES = dict(zip(string.ascii_lowercase, _NAMES_A_TO_Z.split(","), strict=True))

_UNITS = """zero u dos tres quatre cinc sis set vuit nou deu onze dotze tretze catorze quinze setze
    disset divuit dinou""".split()
_TENS = "vint trenta quaranta cinquanta seixanta setanta vuitanta noranta".split()
_ORDINALS = "primer segon tercer quart cinquè sisè setè vuitè novè desè".split()
WEEKDAYS = "dilluns dimarts dimecres dijous divendres dissabte diumenge".split()
MONTHS = "gener febrer març abril maig juny juliol agost setembre octubre novembre desembre".split()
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
_FEMININE_NOUN = re.compile(r"(?!di(a|es)$|cinem|program|euro)\w{2,}(a|es|ió|ions|tats?)|nits?")
_NOT_NOUNS = frozenset("a al amb de del el els en i la les o per que és".split())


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
    month = MONTHS[date.month - 1]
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
    name = f"{WEEKDAYS[date.weekday()]} {date.day}"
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
