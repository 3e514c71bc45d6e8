"""What this site has changed in a line's dialogue: its wording, its corrections and its models."""

import functools
from collections import Counter, defaultdict
from collections.abc import Iterator

from dialogue.definition import Domain, fields_of
from dialogue.management import Customisation
from dialogue.understanding import CorrectedTurn, Corrections, Learnt
from recognizer.speech import PhoneScorer
from recognizer.speech.models import load_whisper_scorer
from webapp.calls.models import CallSettings, Turn, Wording
from webapp.corpora.models import Revision, Segment
from webapp.registry import live

_LEARNED_FROM_TURNS = 5000


def customisation_of(domain: Domain) -> Customisation:
    rows = Wording.objects.filter(domain=domain.name, language=domain.language.code)
    revisions = Revision.objects.filter(document__corpus__domain=domain.name, user__isnull=False)
    latest_revision = revisions.values_list("pk", flat=True).first()
    models = live.learnt(domain), live.phone_scorer(domain.language.code), _rescorer()
    return _customisation(
        domain, tuple(rows.values_list("kind", "key", "text")), latest_revision, *models
    )


@functools.lru_cache(maxsize=32)
def _customisation(
    domain: Domain,
    rows: tuple[tuple[str, str, str], ...],
    latest_revision: int | None,
    learnt: Learnt | None,
    acoustic_model: PhoneScorer,
    rescorer: PhoneScorer | None,
) -> Customisation:
    texts: dict[str, dict[str, str]] = defaultdict(dict)
    for kind, key, text in rows:
        texts[kind][key] = text
    return Customisation(
        # A later release may have dropped a prompt, or changed its fields.
        {
            key: text
            for key, text in texts[Wording.Kind.PROMPT].items()
            if key in domain.prompts and fields_of(text) <= fields_of(domain.prompts[key])
        },
        {value: listed(text) for value, text in texts[Wording.Kind.SYNONYM].items()},
        texts[Wording.Kind.PRONUNCIATION],
        Corrections(
            (Counter(_corrected(domain)) | Counter(learnt.turns if learnt else ())).elements()
        ),
        learnt,
        acoustic_model,
        rescorer,
    )


def _rescorer() -> PhoneScorer | None:
    whisper = CallSettings.current().teacher
    return load_whisper_scorer(whisper.folder) if whisper else None


def listed(text: str) -> list[str]:
    return [item.strip() for item in text.split(",") if item.strip()]


def _corrected(domain: Domain) -> Iterator[CorrectedTurn]:
    """Test rows teach nothing."""
    checked = Turn.objects.filter(
        call__domain=domain.name,
        language=domain.language.code,
        segment__is_deleted=False,
        segment__status__in=[Segment.Status.CORRECTED, Segment.Status.APPROVED],
        segment__document__split="train",
    )
    rows = checked.order_by("-pk").values_list("expected", "heard", "segment__text")
    return (
        CorrectedTurn(expected, tuple(heard.split()), tuple(domain.language.words(text)))
        for expected, heard, text in rows[:_LEARNED_FROM_TURNS]
    )
