import random

import pytest

from dialogue.definition._domain_files import SHIPPED_DOMAINS, load_domain
from dialogue.definition._turn import Meaning
from dialogue.domains.cinema._scenarios import scenario as cinema_scenario
from dialogue.domains.reception._scenarios import scenario as reception_scenario
from dialogue.management._managers import Act, Situation, StatisticalManager, load_manager
from dialogue.management._simulator import CallVerdict, ErrorChannel, simulate
from dialogue.management._training import train_manager
from tests.dialogue.conftest import transcript

CINEMA = load_domain(SHIPPED_DOMAINS / "cinema", "es")


@pytest.fixture
def by_rules(conversation):
    conversation._policy.manager = load_manager(CINEMA, "rules")
    conversation.read("dos entradas para Órbita cero")
    return conversation


@pytest.mark.parametrize(
    ("confidence", "start", "expects"),
    [
        (0.08, "Perdone, no le he oído bien", "date"),
        (0.2, "¿Ha dicho el sábado", "confirmation"),
        (0.9, "El sábado", "time"),
    ],
)
def test_confidence_decides_between_asking_again_checking_and_echoing(
    by_rules, confidence, start, expects
):
    reading = by_rules._choice.current.hear(transcript("el sábado", 0.9))
    reading.meaning.slot_confidences["date"] = confidence
    reply = by_rules.answer(reading).reply
    assert (reply.text[: len(start)], reply.expects) == (start, expects)


def test_a_no_after_an_echo_takes_the_value_back(by_rules):
    by_rules.hear(transcript("el sábado", 0.9))
    assert by_rules.read("no").reply.expects == "date"


def test_a_doubtful_goodbye_does_not_lose_the_booking(by_rules):
    assert by_rules.hear(transcript("adiós", 0.4)).reply.text == "¿Quiere terminar la llamada?"
    assert by_rules.read("no").reply.expects == "date"
    assert by_rules.read("adiós").reply.ends_call


def test_repeated_failure_brings_the_operator(talk):
    assert "operador" in talk(*["mi tía cultiva tomates"] * 3).text
    assert talk("sí").transfer.address == "operator"


def test_every_turn_has_its_dialogue_acts(conversation):
    turns = [
        "hola",
        "cuánto cuesta",
        "dos entradas para Órbita cero mañana",
        "a las nueve",
        "mejor el sábado",
        "zzz",
        "sí",
        "adiós",
    ]
    assert [(each.act, each.reply_act) for each in map(conversation.read, turns)] == [
        ("opening", "new_query"),
        ("question", "confirmation"),
        ("request", "question"),
        ("answer", "confirmation"),
        ("correction", "confirmation"),
        ("undefined", "repair"),
        ("yes", "result"),
        ("closing", "closing"),
    ]


def test_the_error_channel_corrupts_its_share():
    channel = ErrorChannel(CINEMA, {"seats": [1, 2, 3], "code": ["1", "2"]}, 0.2, random.Random(0))
    heard = [channel.transmit(Meaning("book", slots={"seats": 2})) for _ in range(3000)]
    # Two concepts, each of which gets through four times in five.
    assert 0.61 < sum((m.intent, m.slots) == ("book", {"seats": 2}) for m in heard) / 3000 < 0.67


@pytest.mark.parametrize("scenarios", [cinema_scenario, reception_scenario])
def test_every_goal_can_be_met_over_a_clean_channel(scenarios):
    chance = random.Random(0)
    assert {simulate(scenarios(chance), 0, chance).verdict for _ in range(100)} == {
        CallVerdict.SUCCESS
    }


def test_the_simulator_catches_a_policy_that_acts_without_a_yes():
    chance, verdicts = random.Random(0), set()
    for _ in range(200):
        scenario = reception_scenario(chance)
        confirm = scenario.policy._confirm
        scenario.policy._confirm = lambda text, yes, no, *rest, ask=confirm, **options: ask(
            text, yes, yes, *rest
        )
        verdicts.add(simulate(scenario, 0.3, chance).verdict)
    assert CallVerdict.UNCONFIRMED in verdicts


def test_a_trained_manager_trusts_what_is_sure_and_keeps_to_the_mask():
    manager = train_manager(reception_scenario, calls_per_round=400)
    sure = Situation("person", 0.75, {"person": 2}, "question", is_answer=True, is_ready=True)
    assert manager.choose(sure, list(Act)) in (Act.ECHO, Act.ACCEPT)
    eager = StatisticalManager({act: {"level 4": float(act is Act.ACCEPT)} for act in Act})
    assert eager.choose(sure, [Act.ASK_AGAIN, Act.CHECK]) is not Act.ACCEPT
