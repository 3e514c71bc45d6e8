"""What a turn means in one language, at this point of one call."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from dialogue.call._language_model import recognizer_for
from dialogue.definition import Domain, Meaning, Record
from dialogue.management import Customisation, Policy
from dialogue.understanding import Heard, Understanding, combined, understanding_for
from recognizer.speech import Recognizer, Transcript, Word

# Speech is outside the domain when its known words are few, fit badly, or make no sentence.
_MIN_KNOWN_SHARE, _MIN_MEAN_CONFIDENCE, _MAX_COST_PER_PHONE = 0.72, 0.3, 1.55
# On a poor line few phones are heard, and anything fits them: unless a question leads the caller,
# a costly path also needs a confident meaning.
_MAX_COST_OVER_CONFIDENCE = 0.5


@dataclass(frozen=True)
class Interpretation:
    interpreter: "Interpreter"
    text: str
    #: None for speech outside the domain.
    meaning: Meaning | None
    is_spoken: bool = False
    #: The caller asked for this language.
    is_asked_for: bool = False
    #: What the turn adds to the log odds of each language.
    evidence: Mapping[str, float] = field(default_factory=dict)

    @property
    def is_understood(self) -> bool:
        return bool(self.meaning and self.meaning.intent != "unknown")

    def has_cue(self, cue: str) -> bool:
        domain = self.interpreter.domain
        return bool(
            domain.cues[cue].fullmatch(" ".join(domain.language.expressions.tokens(self.text)))
        )

    def name_words(self) -> set[str]:
        """Those of the records that it names, which sound the same in any language."""
        said = self.meaning.slot_words if self.meaning else {}
        slots = self.interpreter.domain.slots_of("record")
        return {word for slot in slots for word in said.get(slot, "").split()}


@dataclass(frozen=True, eq=False)
class Interpreter:
    domain: Domain
    customisation: Customisation
    policy: Policy

    @property
    def code(self) -> str:
        return self.domain.language.code

    def records(self) -> tuple[Record, ...]:
        return self.customisation.applied_to(self.policy.records(), self.code)

    def recognizer(self, expects: str | None, *, wide: bool = False) -> Recognizer:
        model = self.customisation.acoustic_model
        return recognizer_for(self.domain, self.records(), expects, model, wide=wide)

    def understanding(self) -> Understanding:
        return understanding_for(self.domain, self.records(), self.customisation.learnt)

    def read(self, text: str) -> Interpretation:
        return Interpretation(self, text, self._interpret(self.understanding(), [(text, 1.0)]))

    def hear(self, transcript: Transcript) -> Interpretation:
        return Interpretation(self, transcript.text, self._meaning_of(transcript), is_spoken=True)

    def _meaning_of(self, transcript: Transcript) -> Meaning | None:
        letters = sum(len(word.text) for word in transcript.words) or 1
        confidence = sum(len(word.text) * word.confidence for word in transcript.words) / letters
        is_known = transcript.known_share >= _MIN_KNOWN_SHARE and confidence >= _MIN_MEAN_CONFIDENCE
        if not (is_known and transcript.cost_per_phone <= _MAX_COST_PER_PHONE):
            return None
        understanding = self.understanding()
        readings = [
            (self._interpret(understanding, self._corrected(words)), share)
            for words, share in transcript.readings()
        ]
        meaning = combined(readings, self.policy.offered(), self.policy.doubted())
        is_forced = transcript.cost_per_phone - meaning.confidence > _MAX_COST_OVER_CONFIDENCE
        return None if is_forced and not self.policy.last_reply.expects else meaning

    def _corrected(self, words: Sequence[Word]) -> Heard:
        heard = [(word.text, word.confidence) for word in words]
        return self.customisation.corrections.apply(heard, self.policy.last_reply.expects or "")

    def _interpret(self, understanding: Understanding, words: Heard) -> Meaning:
        today, expects = self.policy.now().date(), self.policy.last_reply.expects
        return understanding.interpret(words, today, expects)
