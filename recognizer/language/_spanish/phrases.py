"""The ways in which people say and type amounts, dates and times in Spanish."""

import re

from recognizer.files import without_accents
from recognizer.language._expressions import DayPart, with_plain_fractions
from recognizer.language._readers.phrase_table import Phrasebook
from recognizer.language._readers.tables import (
    AmountTables,
    DateTables,
    DurationTables,
    Tables,
    TimeTables,
)
from recognizer.language._spanish.calendar import MONTHS, WEEKDAYS
from recognizer.language._spanish.numbers import say_number, say_ordinal

_SHORTHAND = {"q": "que", "k": "que", "x": "por", "pa": "para", "xa": "para", "d": "de"}
_SHORTHAND |= dict.fromkeys(("mnn", "mnna", "mnana", "maniana", "manyana"), "manana")
_COMPANION = (
    "mi (mujer|marido|novia|novio|pareja|hijo|hija|madre|padre|amigo|amiga|hermano|hermana)"
)
_COMING = "(que viene|que entra|entrante|próxim(o|a))"
_MONTH = f"({'|'.join(MONTHS)})"


def tokens(text: str) -> list[str]:
    """Cuts a text into words and figures without accents, and expands texting shorthand."""
    plain = without_accents(with_plain_fractions(text))
    plain = re.sub(r"(?<![a-z])([ap])\. ?m\b", r"\1m", plain)
    # This is what is left of the sign in "1º".
    plain = re.sub(r"(?<=[0-9])\.?o\b", "", plain)
    found = re.findall(r"[0-9]+(?:[:./h-][0-9]+)*|[^\W\d_]+", plain)
    return [_SHORTHAND.get(token, token) for token in found]


def tables() -> Tables:
    """Makes the tables from which Spanish amounts, dates and times are recognised."""
    book = Phrasebook(tokens)
    return Tables(_amounts(book), _durations(book), _dates(book), _times(book))


def _number_pattern(number: int) -> str:
    """Returns a number's words in any gender, and with the twenties also in three words."""
    said = re.sub(r"veinti(\w+)", r"(veinti|veinte y )\1", say_number(number))
    return re.sub("uno$", "un[o|a]", said).replace("ientos", "ient(os|as)")


def _amounts(book: Phrasebook) -> AmountTables:
    return AmountTables(
        numbers=book.table({_number_pattern(n): n for n in range(1000)} | {"ciento": 100}),
        thousand=book.any_of("mil"),
        before_pronoun=book.any_of(""),
        articles=book.any_of("un|una"),
        never_digits=book.any_of("un|una"),
        digit_words=book.table({}),
        repeats=book.table({"doble": 2, "triple": 3}),
        groups=book.table(
            {
                "una sola|uno solo|solo (una|uno|yo|para mí)|(yo|voy|para mí) sol(o|a)": 1,
                "un (par|parcito)|una pareja": 2,
                f"{_COMPANION} y (yo|mí|para mí)|mí y [para] {_COMPANION}": 2,
                "media docena": 6,
                "una decena": 10,
                "una docena": 12,
            }
        ),
        before_party=book.any_of("somos|seremos|seríamos|vamos|iremos|venimos|éramos"),
        before_noun=book.any_of("de|sola|solo"),
        plus=book.any_of("y"),
        before_amount=book.any_of(
            "quiero|queremos|quería|quisiera|necesito|necesitamos|dame|deme|ponme|póngame|"
            "reserva[r|me]|resérveme|comprar"
        ),
        after_amount=book.any_of("para"),
        counted_things=book.any_of(
            "películas|pelis|sesiones|funciones|opciones|cosas|salas|filas|reservas|veces|años|"
            "euros|primeras|últimas"
        ),
        positions=book.table(
            {f"(la|el|opción) {n + 1}": n for n in range(4)}
            | {
                "primer[o|a]|más tempran(o|a)": 0,
                "segund(o|a)": 1,
                "tercer[o|a]": 2,
                "la cuarta": 3,
                "la quinta": 4,
                "últim(o|a)|la más tarde|más tardía": -1,
            }
        ),
    )


def _durations(book: Phrasebook) -> DurationTables:
    return DurationTables(
        units=book.table(
            {
                "minut(o|ito)[s]|min[s]": "minute",
                "hor(a|ita)[s]|h|hr[s]|hs": "hour",
                "día[s]": "day",
                "seman(a|ita)[s]": "week",
                "quincena[s]": "fortnight",
                "mes[es]": "month",
            }
        ),
        shares=book.table(
            {
                "[un] cuarto de|1/4 de": 0.25,
                "[una] medi(a|o)|1/2": 0.5,
                "(tres|3) cuartos de|3/4 de": 0.75,
                "un par de": 2,
                "un(os|as) [cuant(os|as)|poc(os|as)]|poc(os|as)|vari(os|as)": None,
            }
        ),
        added_shares=book.table(
            {"y (cuarto|1/4)": 0.25, "y (media|medio|1/2)": 0.5, "y (tres cuartos|3/4)": 0.75}
        ),
        unitless=book.table({"un (rato|ratito)": None}),
        from_now_before=book.any_of("dentro de|en|de aquí a"),
        from_now_after=book.any_of("(a partir de|desde) ahora"),
        directions=book.table(
            {"antes (de|del)": -1, "después (de|del)|tras|pasado el": 1},
        ),
    )


def _dates(book: Phrasebook) -> DateTables:
    ordinals = {say_ordinal(n): n for n in range(1, 11)}
    ordinals |= {
        f"{tens}[ ]{unit}": 10 * index + n
        for index, tens in enumerate(("décimo", "vigésimo", "trigésimo"), 1)
        for unit, n in ordinals.items()
        if n < 10
    }
    return DateTables(
        days_ahead=book.table(
            {
                "anteayer|antier|antes de ayer": -2,
                "ayer": -1,
                "hoy [mismo]|oy|esta [misma] (mañana|tarde|noche)": 0,
                "mañana": 1,
                "pasado [mañana]|pasao mañana|pasadomañana": 2,
            }
        ),
        not_before_days_ahead=book.any_of(
            "la|esta|el|del|cada|a media|he|has|ha|hemos|han|había|lo|mes|año"
        ),
        feasts=book.table(
            {
                "año nuevo|primero de año": (1, 1),
                "(noche|víspera) de Reyes": (1, 5),
                "día de [los] Reyes [Magos]|(en|por) Reyes": (1, 6),
                "San Valentín|día de los enamorados": (2, 14),
                "día de San José": (3, 19),
                "día del (trabajo|trabajador)": (5, 1),
                "noche de San Juan": (6, 23),
                "día de San Juan": (6, 24),
                "día (del Pilar|de la Hispanidad)": (10, 12),
                "(en|por|noche de|día de) Halloween": (10, 31),
                "[día de] Todos los Santos": (11, 1),
                "día de [los] (muertos|difuntos)": (11, 2),
                "día de la Constitución": (12, 6),
                "día de la Inmaculada": (12, 8),
                "Nochebuena|noche de Navidad": (12, 24),
                "Navidad": (12, 25),
                "día de los [Santos] Inocentes": (12, 28),
                "Nochevieja|noche vieja|fin de año": (12, 31),
            }
        ),
        easter_feasts=book.table(
            {f"{name} santo": index - 6 for index, name in enumerate(WEEKDAYS[:-1])}
            | {
                "martes de carnaval": -47,
                "miércoles de ceniza": -46,
                "domingo de Ramos": -7,
                "(domingo|día) de (Pascua|Resurrección)": 0,
                "lunes de Pascua": 1,
            }
        ),
        weekdays=book.table(
            {name: index for index, name in enumerate(WEEKDAYS)}
            | {"lun": 0, "mié|miérc": 2, "jue": 3, "vie": 4, "sáb": 5, "dom": 6}
        ),
        weekend=book.any_of("fin de semana|finde [semana]"),
        which_before=book.table(
            {"próximo|próx": "next", "pasado|último": "last", "otro|siguiente": "unclear"}
        ),
        which_after=book.table(
            {
                _COMING: "next",
                "pasado": "last",
                "siguiente|anterior|de (después|antes|más adelante)": "unclear",
            }
        ),
        weeks_ahead=book.table(
            {
                "[de] la (semana pasada|pasada semana|última semana)": -1,
                "[de] esta [misma] semana": 0,
                f"[[de] la] (semana {_COMING}|(próxima|próx) semana)": 1,
                "[de] la (siguiente semana|semana siguiente)": 1,
            }
        ),
        months_ahead=book.table(
            {
                "(del|el) (mes pasado|pasado mes)": -1,
                "[de] este mes|del (corriente|presente) [mes]": 0,
                f"(del|el) (mes {_COMING}|(próximo|siguiente) mes|mes siguiente)": 1,
            }
        ),
        years_ahead=book.table(
            {"del año pasado": -1, "de este año": 0, f"del (año {_COMING}|próximo año)": 1}
        ),
        # "Mar" is as likely to be Tuesday, or the sea.
        months=book.table(
            {f"{name}|{name[:3]}": n for n, name in enumerate(MONTHS, 1) if name != "marzo"}
            | {"marzo|mzo": 3, "setiembre|sept": 9}
        ),
        any_month=book.any_of("(de|del) mes"),
        ordinals=book.table({}),
        ordinals_with_month=book.table(
            ordinals
            | {"undécimo": 11, "duodécimo": 12, "vigésimo": 20, "trigésimo": 30}
            | {f"{n}(ro|ero|do|to|mo|vo)": n for n in range(1, 32)}
        ),
        places_in_month=book.table(
            {
                "primer[o]|1[er|ro]": 1,
                "segundo|2[do]": 2,
                "tercer[o]|3[er|ro]": 3,
                "cuarto|4[to]": 4,
                "quinto|5[to]": 5,
                "penúltimo": -2,
                "último": -1,
            }
        ),
        before_day=book.any_of("el|del|[el] día|el próximo"),
        before_month=book.any_of("de|del mes de"),
        before_month_number=book.any_of("del [mes]"),
        before_year=book.any_of("de|del [año]"),
        before_dotted_date=book.any_of("el|día"),
        fillers=book.any_of("el [día]|día de|este|a|para|de|en"),
        shifts_before=book.table(
            {
                "(día (antes|anterior)|noche (antes|anterior)|víspera) (de|del|a|al)": -1,
                "día (después|siguiente) (de|del|a|al)": 1,
            }
        ),
        shifts_after=book.table({"en (ocho|8) [días]": 7, "en (quince|15) [días]": 14}),
        vague=book.any_of(
            f"(en|para) {_MONTH}|(principio[s]|primeros|mediados|final[es]|fin[es]) (de|del) "
            f"({_MONTH}|mes [que viene])|(en|para|por) (Semana Santa|Navidades|carnaval[es])|"
            "día (del padre|de la madre|siguiente|anterior)|la otra semana|"
            f"(primera|segunda|tercera|última) (semana|quincena) de {_MONTH}|"
            "(dentro de|en) (dos|tres|2|3) (lunes|martes|miércoles|jueves|viernes|sábados|domingos)"
        ),
        before_period=book.any_of("de|del|en"),
        periods=book.any_of("semana[s]|quincena|mes[es]|puente|vacaciones|carnaval|Pascua"),
    )


def _times(book: Phrasebook) -> TimeTables:
    during = "(por|en|de|a) la|esta"
    return TimeTables(
        day_parts=book.table(
            {
                f"({during}|a media) mañana|matinal": DayPart.MORNING,
                f"({during}|a media|[sesión|función] de) tarde|({during}) tardecita": (
                    DayPart.AFTERNOON
                ),
                f"({during}|[sesión|función] de) noche|({during}) nochecita": DayPart.NIGHT,
            }
        ),
        before_greeting=book.any_of(""),
        halves=book.table(
            {
                "am|de la madrugada": "am",
                "de la mañana": "morning",
                "del (mediodía|medio día)": "noon",
                "pm|de la tarde": "pm",
                "de la (noche|medianoche)": "night",
            }
        ),
        loose_halves=book.table(
            {
                "(por|en) la madrugada|de madrugada": "am",
                "(por|en) la mañana": "morning",
                "(por|en) la tarde": "pm",
                "(por|en) la noche": "night",
            }
        ),
        halves_before=book.table({}),
        before_clock=book.any_of("las|alas"),
        before_one=book.any_of("la"),
        prepositions=book.any_of("a|al|faltan|faltando"),
        before_hour=book.table({}),
        fractions=book.table({"[un] cuarto": 15}),
        hour_links=book.table({"para": -1, "pasad(as|os|o) [de]": 1}),
        after_hour=book.table(
            {
                "y ([un] cuarto|1/4)": 15,
                "y medi(a|o)|[y] 1/2": 30,
                "y (tres|3) cuartos|y 3/4": 45,
                "menos ([un] cuarto|1/4)": -15,
            }
        ),
        minute_links=book.table({"y|con|[y] cero": 1, "menos": -1}),
        hour_marks=book.any_of("h|hs|hr[s]|en punto"),
        hour_nouns=book.any_of("horas"),
        named_hours=book.table({"mediodía|medio día": 12, "medianoche|media noche": 0}),
        vague_after=book.any_of("y (pico|algo|poco|tant(os|as))|menos (algo|poco)|y un poco"),
        hourless=book.any_of("a (y (media|cuarto)|menos (cuarto|cinco|diez|veinte))"),
    )
