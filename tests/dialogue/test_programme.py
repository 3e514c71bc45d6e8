import datetime as dt
from decimal import Decimal

import pytest

from dialogue.domains.cinema import Film, read_programme
from recognizer import InputError

HEADER = "film,genre,rating,minutes,venue,screen,starts,price,capacity"
ROW = "Año uno,drama,12,95,Cine Sol,2,2026-12-04 20:30,7.50,80"


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "programme.csv").write_bytes(text.encode(encoding))
    return read_programme(tmp_path / "programme.csv")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (f"{HEADER}\n{ROW}", "utf-8-sig"),
        (f"Cartelera\r\n\r\n{HEADER.upper()}\r\n,,,\r\n{ROW}\r\n", "cp1252"),
        (f"{HEADER}\n{ROW}".replace(",", "\t"), "utf-16"),
        (
            HEADER.replace(",", ";")
            + "\nAño uno; drama ;12;95 min;Cine Sol;2;04/12/2026 20:30;7,50 €;80",
            "utf-8",
        ),
        (
            f"{HEADER}\n{ROW}".replace("2026-12-04 20:30", "4 de diciembre de 2026 8:30 p. m."),
            "utf-8",
        ),
    ],
)
def test_a_programme_as_people_save_it(tmp_path, text, encoding):
    (showing,) = read(tmp_path, text, encoding)
    assert showing.film == Film("Año uno", "drama", "12", 95)
    assert (showing.starts, showing.price, showing.free_seats) == (
        dt.datetime(2026, 12, 4, 20, 30),
        Decimal("7.5"),
        80,
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER, "no rows"),
        (f"{HEADER.removesuffix(',capacity')}\n{ROW}", "lacks the columns capacity"),
        (f"{HEADER}\n{ROW.replace(' 20:30', '')}", "line 2, starts “2026-12-04”: should be a date"),
        (f"{HEADER}\n{ROW.replace('7.50', '7,50')}", "line 2: has more cells"),
        (f"{HEADER}\n{ROW.replace(',80', ',-3')}", "line 2, capacity"),
    ],
)
def test_a_bad_programme_names_its_fault(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, text)
