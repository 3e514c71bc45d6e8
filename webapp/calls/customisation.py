"""What this site has changed in a line's dialogue: its wording, answers, corrections and models."""

import functools
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from dialogue.answers import Answer, AnswerBook
from dialogue.definition import Domain, fields_of
from dialogue.management import Customisation
from dialogue.understanding import CorrectedTurn, Corrections, Learnt
from recognizer.meaning import TextEncoder
from recognizer.speech import PhoneScorer
from recognizer.speech.models import load_whisper_scorer
from webapp.calls.answers.books import current_answers, ready_encoder
from webapp.calls.models import CallSettings, Turn, Wording
from webapp.corpora.models import Revision, Segment
from webapp.registry import live

_LEARNED_FROM_TURNS = 5000


@dataclass(frozen=True, eq=False)
class _LiveCustomisation(Customisation):
    """Matches each turn with the answers of that moment, so that a call in progress gets them."""

    domain_name: str = ""

    def answer_book(self, language: str) -> AnswerBook | None:
        return current_answers(self.domain_name).book(language, self.encoder)


def customisation_of(domain: Domain) -> Customisation:
    """Gives the site's changes to a domain. It is the same object until any of them changes."""
    rows = Wording.objects.filter(domain=domain.name, language=domain.language.code)
    corrections = Revision.objects.filter(document__corpus__domain=domain.name, user__isnull=False)
    written, encoder = current_answers(domain.name), ready_encoder(domain)
    if encoder:
        written.prepare(domain.language.code, encoder)
    return _customisation(
        domain,
        tuple(rows.values_list("kind", "key", "text")),
        # Further typing updates the latest revision, and gives it another version.
        corrections.values_list("pk", "version").first(),
        written.answers,
        encoder,
        live.learnt(domain),
        live.phone_scorer(domain.language.code),
        _rescorer(),
    )


@functools.lru_cache(maxsize=32)
def _customisation(
    domain: Domain,
    rows: tuple[tuple[str, str, str], ...],
    latest_correction: tuple[int, int] | None,
    answers: tuple[Answer, ...],
    encoder: TextEncoder | None,
    learnt: Learnt | None,
    acoustic_model: PhoneScorer,
    rescorer: PhoneScorer | None,
) -> Customisation:
    texts: dict[str, dict[str, list[str]]] = {kind: defaultdict(list) for kind in Wording.Kind}
    for kind, key, text in rows:
        texts[kind][key] += listed(text) if kind == Wording.Kind.SYNONYM else [text]
    pronunciations = texts[Wording.Kind.PRONUNCIATION]
    # A turn that the promoted model was also trained on counts once.
    corrected = Counter(_corrected(domain)) | Counter(learnt.turns if learnt else ())
    return _LiveCustomisation(
        domain_name=domain.name,
        answers=answers,
        encoder=encoder,
        # A later release may have dropped a prompt, or changed its fields.
        prompts={
            key: text
            for key, (text,) in texts[Wording.Kind.PROMPT].items()
            if key in domain.prompts and fields_of(text) <= fields_of(domain.prompts[key])
        },
        synonyms=dict(texts[Wording.Kind.SYNONYM]),
        pronunciations={word: ways[0] for word, ways in pronunciations.items()},
        other_pronunciations={word: ways[1:] for word, ways in pronunciations.items() if ways[1:]},
        corrections=Corrections(corrected.elements()),
        learnt=learnt,
        acoustic_model=acoustic_model,
        rescorer=rescorer,
    )


def _rescorer() -> PhoneScorer | None:
    whisper = CallSettings.current().teacher
    return load_whisper_scorer(whisper.folder) if whisper else None


def listed(text: str) -> list[str]:
    """Splits a text at its commas."""
    return [item.strip() for item in text.split(",") if item.strip()]


def _corrected(domain: Domain) -> Iterator[CorrectedTurn]:
    """Yields the latest spoken turns that annotators have checked, to learn mishearings from.

    Those of test documents are left out, so that a test stays fair, and so are the second ear's.
    """
    checked = Turn.objects.filter(
        call__domain=domain.name,
        language=domain.language.code,
        is_typed=False,
        is_reheard=False,
        segment__is_deleted=False,
        segment__status__in=[Segment.Status.CORRECTED, Segment.Status.APPROVED],
        segment__document__split="train",
    )
    rows = checked.order_by("-pk").values_list("expected", "heard", "segment__text")
    return (
        CorrectedTurn(expected, tuple(heard.split()), tuple(domain.language.words(text)))
        for expected, heard, text in rows[:_LEARNED_FROM_TURNS]
    )
