"""The ways in which people say and type amounts, dates and times in Catalan and Valencian."""

import re

from recognizer.files import without_accents
from recognizer.language._catalan.words import MONTHS, WEEKDAYS, say_number
from recognizer.language._expressions import DayPart, with_plain_fractions
from recognizer.language._readers.phrase_table import Phrasebook
from recognizer.language._readers.tables import (
    AmountTables,
    DateTables,
    DurationTables,
    Tables,
    TimeTables,
)

# Each is a pattern in a number's usual words, with its Valencian and gendered forms.
_OTHER_FORMS = (
    ("vuit", "(v|h)uit"),
    ("disset", "(disset|dèsset)"),
    ("dinou", "(dinou|dèneu|dènou)"),
    (r"\bu$", "u[n|na]"),
    (r"\bdos$", "(dos|dues)"),
    ("cents", "cent(s|es)"),
)
_COMPANION = "(la (meva|meua) (dona|parella)|el meu (marit|home|fill)|la meva filla)"
_OF = "(de|d')"
_THIS = "(aquest|aquesta|este|esta)"
_COMING = "(que ve|que entra|vinent|entrant|pròxim[a]|proper[a])"
_MONTH = f"({'|'.join(MONTHS)})"


def tokens(text: str) -> list[str]:
    """Cuts a text into words and figures without accents."""
    plain = re.sub("l[·.•]l(?=[aeiou])", "l", without_accents(with_plain_fractions(text)))
    return re.findall(r"[0-9]+(?:[:./h-][0-9]+)*|[^\W\d_]+", plain)


def tables() -> Tables:
    """Makes the tables from which Catalan amounts, dates and times are recognised."""
    book = Phrasebook(tokens)
    return Tables(_amounts(book), _durations(book), _dates(book), _times(book))


def _number_pattern(number: int) -> str:
    said = say_number(number)
    for usual, forms in _OTHER_FORMS:
        said = re.sub(usual, forms, said)
    return said


def _amounts(book: Phrasebook) -> AmountTables:
    return AmountTables(
        numbers=book.table({_number_pattern(n): n for n in range(1000)}),
        thousand=book.any_of("mil"),
        before_pronoun=book.any_of(""),
        articles=book.any_of("un|una"),
        never_digits=book.any_of(""),
        digit_words=book.table({}),
        repeats=book.table({"doble": 2, "triple": 3}),
        groups=book.table(
            {
                "una sola|un de sol|només (una|un|jo|per a mi)|jo sol[a]": 1,
                f"un parell|una parella|{_COMPANION} i jo": 2,
                "mitja dotzena": 6,
                "una dotzena": 12,
            }
        ),
        before_party=book.any_of("som|serem|seríem|anem|anirem|venim"),
        before_noun=book.any_of("de|d'|sola"),
        plus=book.any_of("i"),
        before_amount=book.any_of("vull|volem|voldria|volia|necessit(o|e|em)|reservar|comprar"),
        after_amount=book.any_of("per (a|al|les|la una|avui|hui|demà)"),
        counted_things=book.any_of(
            "pel·lícules|pel·lis|sessions|opcions|coses|sales|files|reserves|vegades|anys|euros|"
            "primeres|últimes"
        ),
        positions=book.table(
            {
                "primer[a]|més d'hora": 0,
                "segon[a]": 1,
                "tercer[a]": 2,
                "la quarta": 3,
                "últim[a]|darrer[a]|la més tard": -1,
            }
        ),
    )


def _durations(book: Phrasebook) -> DurationTables:
    return DurationTables(
        units=book.table(
            {
                "minut[s]|min": "minute",
                "hor(a|es|eta|etes)|h": "hour",
                "di(a|es)": "day",
                "setman(a|es)": "week",
                "quinzen(a|es)": "fortnight",
                "mes[os]": "month",
            }
        ),
        shares=book.table(
            {
                "([un] quart|1/4) d'": 0.25,
                "mitja|mig|1/2|dos quarts d'": 0.5,
                "(tres quarts|3/4) d'": 0.75,
                f"un parell {_OF}": 2,
                "un(s|es) [quant(s|es)]|po(cs|ques)": None,
            }
        ),
        added_shares=book.table(
            {"i quart": 0.25, "i (mitja|mig|1/2)": 0.5, "i tres quarts": 0.75},
        ),
        unitless=book.table({"una estona|una estoneta": None}),
        from_now_before=book.any_of(f"(d'aquí|d'ací) [a]|(dins|dintre) [{_OF}]|en"),
        from_now_after=book.any_of("a partir d'ara"),
        directions=book.table({"abans (de|d'|del)": -1, "després (de|d'|del)": 1}),
    )


def _dates(book: Phrasebook) -> DateTables:
    return DateTables(
        days_ahead=book.table(
            {
                "abans-d'ahir|despús-ahir": -2,
                "ahir": -1,
                f"(avui|hui) [mateix]|{_THIS} (matí|migdia|tarda|vesprada|vespre|nit)": 0,
                "demà": 1,
                "demà passat|passat demà|despús-demà": 2,
                "demà passat l'altre": 3,
            }
        ),
        not_before_days_ahead=book.any_of(""),
        feasts=book.table(
            {
                "any nou|dia de cap d'any": (1, 1),
                "(nit|vigília) de Reis": (1, 5),
                "(dia de|per) Reis": (1, 6),
                "Sant Valentí": (2, 14),
                "(dia de|per) Sant Josep": (3, 19),
                "(dia de|diada de|per) Sant Jordi": (4, 23),
                "(nit|revetlla) de Sant Joan": (6, 23),
                "(dia de|per) Sant Joan": (6, 24),
                "per la Diada": (9, 11),
                "(dia de|per) la Mercè": (9, 24),
                "per la castanyada|(per|nit de) Halloween": (10, 31),
                "Tots Sants": (11, 1),
                "nit de Nadal": (12, 24),
                "Nadal": (12, 25),
                "Sant Esteve": (12, 26),
                "cap d'any|fi d'any": (12, 31),
            }
        ),
        easter_feasts=book.table(
            {f"{name} sant": index - 6 for index, name in enumerate(WEEKDAYS[:-1])}
            | {
                "dimecres de cendra": -46,
                "diumenge de Rams": -7,
                "(diumenge|dia) de Pasqua": 0,
                "dilluns de Pasqua|dia de la mona": 1,
            }
        ),
        weekdays=book.table({name: n for n, name in enumerate(WEEKDAYS)}),
        weekend=book.any_of("cap de setmana|finde"),
        which_before=book.table(
            {"pròxim|proper|vinent": "next", "passat": "last", "altre|següent": "unclear"}
        ),
        which_after=book.table(
            {_COMING: "next", "passat": "last", "següent|anterior|de després": "unclear"}
        ),
        weeks_ahead=book.table(
            {
                "[de] la setmana passada": -1,
                "[d'](aquesta|esta) setmana": 0,
                f"[de] la (setmana ({_COMING}|següent)|(pròxima|propera) setmana)": 1,
            }
        ),
        months_ahead=book.table(
            {
                "(del|el) mes passat": -1,
                "[d'](aquest|este) mes": 0,
                f"(del|el) (mes {_COMING}|(pròxim|proper) mes)": 1,
            }
        ),
        years_ahead=book.table(
            {"de l'any passat": -1, "d'(aquest|este) any|d'enguany": 0, f"de l'any {_COMING}": 1}
        ),
        months=book.table(
            {name: n for n, name in enumerate(MONTHS, 1)}
            | {"gen": 1, "feb|febr": 2, "abr": 4, "jul": 7, "ag": 8, "oct": 10, "nov": 11}
        ),
        any_month=book.any_of("(de|del) mes"),
        ordinals=book.table({}),
        ordinals_with_month=book.table({"primer|1(r|er)": 1}),
        places_in_month=book.table(
            {
                "primer|1(r|er)": 1,
                "segon|2n": 2,
                "tercer|3r": 3,
                "quart|4t": 4,
                "cinquè|5è": 5,
                "penúltim": -2,
                "últim|darrer": -1,
            }
        ),
        before_day=book.any_of("el|del|l'|[el] dia|el (pròxim|proper)"),
        before_month=book.any_of(f"[del mes] {_OF}"),
        before_month_number=book.any_of("del [mes]"),
        before_year=book.any_of("de|del|de l'any"),
        before_dotted_date=book.any_of("el|dia"),
        fillers=book.any_of("el [dia]|dia de|aquest|este|a|per [a|al]|de|d'"),
        shifts_before=book.table(
            {
                "(dia (abans|anterior)|vigília|vespra) (de|d'|del|a|al)": -1,
                "(dia (després|següent)|[l']endemà) (de|d'|del|a|al)": 1,
            }
        ),
        shifts_after=book.table({"en (vuit|huit|8) [dies]": 7, "en (quinze|15) [dies]": 14}),
        vague=book.any_of(
            f"(al|a l'|en|pel|per l') {_MONTH}|(principi[s]|primers|mitjan[s]|final[s]) "
            f"(de|d'|del) ({_MONTH}|mes [que ve])|per (Setmana Santa|Pasqua|carnaval|falles)|"
            "dia (del pare|de la mare|següent|anterior)|l'endemà|l'altra setmana|"
            f"(primera|segona|tercera|última) (setmana|quinzena) {_OF} {_MONTH}"
        ),
        before_period=book.any_of("de|d'|del|en"),
        periods=book.any_of("setman(a|es)|quinzena|mesos|(del|altre) mes|pont|vacances|Pasqua"),
    )


def _quarters() -> dict[str, int | None]:
    """Lists the ways of counting towards an hour: "dos quarts de vuit" is half past seven."""
    whole = {"[un|1] quart|1/4": -45, "(dos|2) quarts|2/4": -30, "(tres|3) quarts|3/4": -15}
    counted: dict[str, int | None] = {f"quarts {_OF}|mig quart {_OF}": None}
    for quarters, minutes in whole.items():
        counted[f"({quarters}) {_OF}"] = minutes
        counted[f"({quarters}) (i mig|[ben] tocat[s]|i escaig) {_OF}"] = None
        for extra in range(1, 15):
            said = f"({_number_pattern(extra)}|{extra}) [minuts]"
            counted[f"({quarters}) i {said} {_OF}"] = minutes + extra
            counted[f"({quarters}) menys {said} {_OF}"] = minutes - extra
    return counted


def _times(book: Phrasebook) -> TimeTables:
    during = f"(al|a la|de|del|de la|pel|per la|{_THIS})"
    return TimeTables(
        day_parts=book.table(
            {
                f"{during} matí": DayPart.MORNING,
                f"{during} migdia": DayPart.MIDDAY,
                f"{during} (tarda|vesprada)": DayPart.AFTERNOON,
                f"{during} vespre": DayPart.EVENING,
                f"{during} nit": DayPart.NIGHT,
            }
        ),
        before_greeting=book.any_of("bon|bona"),
        halves=book.table(
            {
                "de [la] matinada|am": "am",
                "(de|del) matí": "morning",
                "(de|del) migdia": "noon",
                "de [la] (tarda|vesprada)|pm": "pm",
                "(de|del) vespre": "evening",
                "de [la] nit": "night",
            }
        ),
        loose_halves=book.table({}),
        halves_before=book.table({}),
        before_clock=book.any_of("les|a la"),
        before_one=book.any_of("la"),
        prepositions=book.any_of("a|falten"),
        before_hour=book.table(_quarters()),
        fractions=book.table({"[un] quart": 15}),
        hour_links=book.table({"per [a]": -1}),
        after_hour=book.table(
            {
                "i ([un] quart|1/4)": 15,
                "i (mitja|dos quarts|1/2|2/4)": 30,
                "i (tres quarts|3/4)": 45,
                "menys ([un] quart|1/4)": -15,
            }
        ),
        minute_links=book.table({"i|zero": 1, "menys": -1}),
        hour_marks=book.any_of("h|en punt"),
        hour_nouns=book.any_of("hores"),
        named_hours=book.table({"mitjanit|mitja nit": 0}),
        vague_after=book.any_of("i (escaig|pico|poc|alguna cosa)|[ben] (tocades|tocats)"),
        hourless=book.any_of("(dos|tres) quarts|a (i mitja|i quart|menys quart)"),
    )
