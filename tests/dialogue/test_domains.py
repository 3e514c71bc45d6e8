"""The walk-through in docs/domains.md, run as it is written."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest

from dialogue import Actions, start_conversation
from dialogue.definition._domain_files import SHIPPED_DOMAINS, load_domain
from dialogue.management._actions_file import load_actions
from dialogue.understanding._models import load_understanding, model_folder
from dialogue.understanding._own_wording import own_yeses
from dialogue.understanding._values import find_values
from recognizer import InputError
from tests.caller import speech
from tests.dialogue.conftest import MONDAY_MORNING
from tests.site import LOCUTORIO

BLOCKS = dict(
    reversed(
        re.findall(
            r"```(\w+)\n(.*?)```", (Path(__file__).parents[2] / "docs/domains.md").read_text(), re.S
        )
    )
)


@pytest.fixture(scope="module")
def bikes(tmp_path_factory):
    (folder := tmp_path_factory.mktemp("domains") / "bikes").mkdir()
    (folder / "es.yaml").write_text(BLOCKS["yaml"])
    (folder / "actions.py").write_text(BLOCKS["python"])
    return folder


def test_the_walk_through_gives_the_replies_that_it_shows(bikes):
    turns, replies = (re.findall(rf"^{mark} (.*)", BLOCKS["text"], re.M) for mark in "><")
    printed = subprocess.run(
        [LOCUTORIO, "converse", "bikes", "--now", "2026-12-21T10:00"],
        input="\n".join(turns),
        env=os.environ
        | {"LOCUTORIO_DOMAINS": str(bikes), "DJANGO_SETTINGS_MODULE": "webapp.settings"},
        text=True,
        capture_output=True,
        check=True,
    )
    results = list(map(json.loads, printed.stdout.splitlines()))
    assert [result["reply"] for result in results] == replies
    assert results[-1]["outcome"]["bikes"] == 2


def test_the_new_domain_hears_speech_and_has_the_generic_intents(bikes):
    conversation = start_conversation(bikes, load_actions(bikes)())
    heard = conversation.recognizer().recognize(speech("Quiero alquilar tres bicis."))
    assert conversation.hear(heard).slots == {"bikes": 3}
    assert conversation.read("quiero hablar con un operador").reply.transfer


def test_the_site_offers_it(bikes, settings, client, db):
    settings.DOMAINS = {"bikes": bikes}
    assert "Alquiler de bicicletas" in client.get("/call/bikes/").text


@pytest.mark.parametrize(
    ("old", "new", "error"),
    [
        ("kind: count", "kind: amount", r"es.yaml, at \$.slots.bikes.kind"),
        ("needs: [station]", "needs: [stop]", "has no slot stop"),
        ("<station>", "<stop>", "<stop> is no rule"),
        ("  ask_bikes:", "  ask_bike:", "has no prompt ask_bikes"),
        ("tasks:", "tasks: [", "es.yaml"),
        ("", "", "Actions has no method for the task rent"),
    ],
)
def test_a_fault_in_a_domain_is_named_before_any_call(tmp_path, old, new, error):
    (tmp_path / "es.yaml").write_text(BLOCKS["yaml"].replace(old, new))
    with pytest.raises(InputError, match=error):
        start_conversation(tmp_path, Actions())


@pytest.mark.parametrize("name", ["cinema", "reception"])
@pytest.mark.parametrize("code", ["es", "en", "ca"])
def test_the_shipped_understanding_was_trained_on_the_shipped_sentences(name, code):
    domain = load_domain(SHIPPED_DOMAINS / name, code)
    classifiers, _tagger = load_understanding(domain, model_folder(domain))
    assert set(domain.intent_names) <= set(classifiers["intent"].labels)


@pytest.mark.parametrize(
    ("answer", "is_rented"),
    [
        ("sí, por favor", True),
        ("sí, alquílelas", True),
        ("vale, quiero alquilar dos bicis en Puerto Viejo", True),
        ("sí, no cambie nada", True),
        ("sí, espere", False),
        ("vale, pero otro día", False),
        ("¿puedo alquilar más luego?", False),
        ("quiero alquilar dos bicis", False),
        ("sí, en Plaza Mayor", False),
    ],
)
def test_the_new_domain_has_the_same_gate_with_no_phrases_of_its_own(bikes, answer, is_rented):
    conversation = start_conversation(bikes, load_actions(bikes)())
    conversation.read("quiero alquilar dos bicis en Puerto Viejo para mañana")
    assert bool(conversation.read(answer).reply.outcome) == is_rented


def test_a_domains_own_yeses_count_unless_they_change_something(tmp_path):
    yeses = 'examples:\n  "yes": [A pedalear, "Sí, pero otro rato", Vale para el lunes]\n'
    (tmp_path / "es.yaml").write_text(BLOCKS["yaml"] + yeses)
    phrases = set(own_yeses(load_domain(tmp_path, "es"), "rent"))
    assert ("a", "pedalear") in phrases
    assert not any("pero" in phrase or "lunes" in phrase for phrase in phrases)


@pytest.mark.parametrize(
    ("text", "counts"),
    [("ocho años", [8]), ("veinte euros", [20]), ("la planta tres", [3]), ("con mi hijo", [])],
)
def test_a_count_is_of_what_its_slot_names(tmp_path, text, counts):
    (tmp_path / "es.yaml").write_text(BLOCKS["yaml"].replace("[bici,", "[planta, anos, euros,"))
    domain = load_domain(tmp_path, "es")
    mentions, _ = find_values(
        domain, domain.language.expressions.tokens(text), MONDAY_MORNING, None
    )
    assert [each.values[0] for each in mentions if each.slot == "bikes"] == counts
