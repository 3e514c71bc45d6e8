"""What the registries do with packages that are faulty, or that want one name."""

import sys

import pytest

from dialogue.definition import SHIPPED_DOMAINS, languages_of
from dialogue.domains import DOMAINS
from recognizer import InputError, PluginError
from recognizer.handwriting import written_languages
from recognizer.language import LANGUAGES, get_language
from recognizer.speech import TRANSCRIBERS
from tests.plugins import discovered, install
from tts import shipped_voice

LANGUAGE = """
from dataclasses import replace
from pathlib import Path
from recognizer.language import get_language

ARAGONESE = replace(get_language("es"), code="an", data_folder=Path(__file__).parent)
CLICKING = replace(ARAGONESE, code="xh", allophones={"ǃ": ("ǃ",)})
"""
FILES = {
    "faulty_import.py": "import a_missing_library",
    "faulty_exit.py": "raise SystemExit('no licence')",
    "faulty_start.py": "def make(language):\n    return 1 / 0",
    "faulty_language/__init__.py": LANGUAGE,
    "faulty_language/domains/cinema/an.yaml": "slots: [",
    "faulty_domain/__init__.py": "",
    "faulty_domain/es.yaml": "slots: [",
    "faulty_domain/actions.py": "import dialogue\nclass Boats(dialogue.Actions): pass",
}
ENTRY_POINTS = {
    "locutorio.transcribers": {
        "unimportable": "faulty_import:make",
        "exits": "faulty_exit:make",
        "constant": "math:pi",
        "crashes": "faulty_start:make",
        "shapeless": "builtins:str",
        "builtin": "builtins:str",
        "popular": "builtins:str",
    },
    "locutorio.languages": {
        "an": "faulty_language:ARAGONESE",
        "oc": "faulty_language:ARAGONESE",
        "xh": "faulty_language:CLICKING",
        "pi": "math:pi",
    },
    "locutorio.domains": {"faulty_domain": "faulty_domain", "renamed": "faulty_domain"},
}


@pytest.fixture(autouse=True)
def _with_faulty_packages(tmp_path):
    install(tmp_path, "faulty", ENTRY_POINTS, FILES)
    install(tmp_path, "rival", {"locutorio.transcribers": {"popular": "builtins:str"}})
    install(tmp_path, "garbled", {}, {"garbled-1.0.dist-info/entry_points.txt": "[a]\nnonsense"})
    with discovered(tmp_path, TRANSCRIBERS, LANGUAGES, DOMAINS):
        yield
    for name in [name for name in sys.modules if name.startswith("faulty_")]:
        del sys.modules[name]


@pytest.mark.parametrize(
    ("registry", "name", "reason"),
    [
        (TRANSCRIBERS, "unimportable", "of faulty cannot be loaded .*'a_missing_library'"),
        (TRANSCRIBERS, "exits", "no licence"),
        (TRANSCRIBERS, "constant", "neither a function nor a class"),
        (TRANSCRIBERS, "popular", "faulty and rival each register that name"),
        (LANGUAGES, "pi", "not a Language"),
        (LANGUAGES, "oc", "its own code is 'an'"),
        (LANGUAGES, "xh", "not among our phones: ǃ"),
        (DOMAINS, "faulty_domain", "es.yaml"),
        (DOMAINS, "renamed", "its folder has another name"),
    ],
)
def test_what_cannot_be_loaded_is_explained_and_left_out(registry, name, reason):
    with pytest.raises(PluginError, match=reason) as raised:
        registry.load(name)
    assert name in registry.names()
    assert name not in registry.load_all()
    assert str(raised.value) in registry.problems()


@pytest.mark.parametrize(
    ("name", "reason"),
    [("crashes", "in “es” .ZeroDivisionError"), ("shapeless", "no version, abilities")],
)
def test_an_engine_that_does_not_start_is_explained(name, reason):
    with pytest.raises(PluginError, match=reason):
        TRANSCRIBERS.open(name, "es")


def test_a_built_in_name_stays_ours():
    assert TRANSCRIBERS.open("builtin", "es").version.startswith("speech-ctc")
    assert "'builtin' of faulty is ignored" in TRANSCRIBERS.problems()[0]


def test_naming_a_plug_in_does_not_import_it():
    assert "crashes" in TRANSCRIBERS
    assert "crashes" in TRANSCRIBERS.names()
    assert "faulty_start" not in sys.modules


def test_an_unknown_name_is_told_the_known_ones():
    with pytest.raises(InputError, match=r"no transcriber named 'nothing'.*builtin, constant"):
        TRANSCRIBERS.open("nothing", "es")


def test_a_language_is_offered_only_where_its_files_serve(caplog):
    assert get_language("an-ES").code == "an"
    assert shipped_voice("an").version == shipped_voice("es").version
    assert "an" not in written_languages()
    assert languages_of(SHIPPED_DOMAINS / "cinema") == ["es", "en", "ca"]
    assert "cinema is not offered in 'an'" in caplog.text
