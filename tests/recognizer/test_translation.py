import io
import json
import random

import pytest
from django.core.management import CommandError, call_command

from recognizer import InputError
from recognizer.translation import TextTranslator
from tests.apertium import MODES

pytestmark = pytest.mark.usefixtures("apertium")


@pytest.fixture
def modes(tmp_path, monkeypatch):
    """An Apertium that has only the modes which a test puts in this folder."""
    monkeypatch.setenv("APERTIUM_DATADIR", str(tmp_path))
    (tmp_path / "modes").mkdir()
    return tmp_path / "modes"


def test_the_command_prints_a_translation_line_for_line():
    output = io.StringIO()
    arguments = "el coche\n\nrojo de mi hermano.", "--from", "es-MX", "--to", "pt", "--json"
    call_command("translate", *arguments, stdout=output)
    assert json.loads(output.getvalue()) == {
        "text": "o carro\n\nvermelho de meu irmão.",
        "from": "es-MX",
        "to": "pt",
        "model": "apertium-es-pt",
    }


def test_marks_and_addresses_stay_text():
    chance = random.Random(0)
    marks = ["".join(chance.choices("[]{}^$/\\@<>*#~+|\0\t\udc80", k=4)) for _ in range(60)]
    marks += ["perro@casa.es", "https://casa.es/perro?y=1", "#perro", "@perro", "[0]", "😀", "$(1)"]
    lines = [f"el coche {mark} y el perro" for mark in marks]
    assert TextTranslator("es", "pt").translate_each(["", *lines]) == [
        "",
        *(f"o carro {mark} e o cão" for mark in marks),
    ]


def test_it_goes_through_spanish_unless_a_direct_pair_is_installed(modes):
    # Portuguese stands in for Galician and Catalan, so that one package is enough.
    (modes / "gl-es.mode").write_text((MODES / "pt-es.mode").read_text())
    for name in ("es-pt", "spa-cat"):
        (modes / f"{name}.mode").write_text((MODES / "es-pt.mode").read_text())
    translator = TextTranslator("gl", "ca")
    assert translator.version == "apertium-gl-es+apertium-spa-cat"
    assert translator.translate("o automóvel de meu irmão") == "o automóvel de meu irmão"
    assert TextTranslator("gl", "pt").version == "apertium-gl-es+apertium-es-pt"
    (modes / "gl-pt.mode").touch()
    assert TextTranslator("gl", "pt").version == "apertium-gl-pt"


@pytest.mark.parametrize(
    ("source", "target", "message"),
    [
        ("es", "ca", "apt install apertium-spa-cat$"),
        ("eu", "gl", "apt install apertium-eu-es apertium-es-gl$"),
        ("es", "eu", "no translation from “es” to “eu”"),
    ],
)
def test_what_is_missing_is_named(modes, source, target, message):
    with pytest.raises(CommandError, match=message):
        call_command("translate", "hola", "--from", source, "--to", target)


def test_without_apertium_only_the_same_language_works(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert TextTranslator("es", "es").translate("hola") == "hola"
    with pytest.raises(InputError, match="apt install apertium-es-pt"):
        TextTranslator("es", "pt")


def test_a_broken_pair_is_an_error_and_no_empty_translation(modes):
    (modes / "es-pt.mode").write_text("lt-proc missing.bin\n")
    with pytest.raises(InputError, match="Apertium failed"):
        TextTranslator("es", "pt").translate("hola")
