from dialogue.domains import cinema
from dialogue.management._customisation import Customisation
from dialogue.understanding._corrections import CorrectedTurn, Corrections
from tests.dialogue.conftest import MONDAY_MORNING, transcript


def turns(prompt, heard, said, times):
    return [CorrectedTurn(prompt, tuple(heard.split()), tuple(said.split()))] * times


def mended(corrections, text, prompt):
    return " ".join(word for word, _ in corrections.apply([(w, 1.0) for w in text.split()], prompt))


def test_each_prompt_has_its_own_confusions():
    corrections = Corrections(
        turns("seats", "sí por favor", "seis por favor", 3) + turns("confirmation", "sí", "sí", 9)
    )
    assert [mended(corrections, "sí", prompt) for prompt in ("seats", "confirmation", "date")] == [
        "seis",
        "sí",
        "sí",
    ]


def test_one_correction_proves_nothing_but_two_serve_other_prompts_too():
    for times, expected in ((1, "el se va do"), (2, "el sábado")):
        corrections = Corrections(turns("date", "para el se va do", "para el sábado", times))
        assert mended(corrections, "el se va do", "") == expected


def test_a_mended_turn_is_understood_and_a_mended_yes_is_not_enough_to_book(box_office):
    learned = turns("seats", "sí", "seis", 3) + turns("confirmation", "seis", "sí", 3)
    customisation = Customisation(corrections=Corrections(learned))
    conversation = cinema.start_conversation(
        box_office, lambda: MONDAY_MORNING, _customisation=customisation
    )
    conversation.read("entradas para Órbita cero mañana a las nueve")
    assert conversation.hear(transcript("sí", 0.9)).slots == {"seats": 6}
    exchange = conversation.hear(transcript("seis", 0.99))
    assert (exchange.intent, exchange.reply.outcome) == ("yes", None)
