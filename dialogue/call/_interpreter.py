"""What a turn means in one language, at this point of one call."""

import itertools
import statistics
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from dialogue.call._language_model import recognizer_for
from dialogue.call._question_model import question_recognizer
from dialogue.definition import Assent, Domain, Meaning, Record
from dialogue.management import Customisation, Policy
from dialogue.understanding import Aids, Heard, Understanding, combined, understanding_for
from recognizer.speech import Recognizer, Sounds, Transcript, Word

# Speech is outside the domain when its known words are few, fit badly, or make no sentence.
_MIN_KNOWN_SHARE = 0.72
_MIN_MEAN_CONFIDENCE = 0.3
_MAX_COST_PER_PHONE = 1.55
# On a poor line few phones are heard, and anything fits them: unless a question leads the caller,
# a costly path also needs a confident meaning.
_MAX_COST_OVER_CONFIDENCE = 0.5
# A transcript leaves out the speech that the recogniser does not know. Less than this is a breath
# or a click, and more may have been the "no" that mattered.
_MAX_STRAY_PHONES = 1.5
_MIN_COMMA_SECONDS = 0.04
# A free recogniser doubts spellings and small words, which seldom change what a turn means.
_FREE_CONFIDENCE_POWER = 0.35


@dataclass(frozen=True)
class Interpretation:
    """A turn's words and their meaning in one language. Nothing has been done about it yet."""

    interpreter: "Interpreter"
    text: str
    #: None for speech outside the domain.
    meaning: Meaning | None
    is_spoken: bool = False
    #: The caller asked for this language.
    is_asked_for: bool = False
    #: What the turn adds to the log odds of each language.
    evidence: Mapping[str, float] = field(default_factory=dict)
    #: `text` is all that was said, with no unknown speech left out.
    is_word_for_word: bool = True
    #: It was a sound with no speech in it, such as a cough.
    is_noise: bool = False
    #: What a recogniser made of a spoken turn, and the phone scores that the grammar searched.
    transcript: Transcript = field(default_factory=Transcript)
    sounds: Sounds | None = None
    #: The version of the second ear's model, if `text` is what that heard.
    second_ear: str = ""
    #: Another reading of the same speech suggests that it holds a message's words.
    is_private: bool = False

    @property
    def is_understood(self) -> bool:
        return bool(self.meaning and self.meaning.intent != "unknown")

    @property
    def tokens(self) -> list[str]:
        return self.interpreter.domain.language.expressions.tokens(self.text)

    def has_cue(self, cue: str) -> bool:
        """Says whether the whole turn matches one of the domain's cues."""
        return bool(self.interpreter.domain.cues[cue].fullmatch(" ".join(self.tokens)))

    def name_words(self) -> set[str]:
        """Returns the words that name records, which sound the same in any language."""
        said = self.meaning.slot_words if self.meaning else {}
        slots = self.interpreter.domain.slots_of("record")
        return {word for slot in slots for word in said.get(slot, "").split()}


@dataclass(frozen=True, eq=False)
class Interpreter:
    """Recognises and understands a call's turns in one language."""

    domain: Domain
    customisation: Customisation
    policy: Policy

    @property
    def code(self) -> str:
        return self.domain.language.code

    def records(self) -> tuple[Record, ...]:
        """Returns what can be named now, with the site's synonyms and pronunciations."""
        return self.customisation.applied_to(self.policy.records(), self.code)

    def recognizer(self, expects: str | None, *, wide: bool = False) -> Recognizer:
        """Returns a recogniser that knows the records and favours an answer to `expects`."""
        model = self.customisation.acoustic_model
        return recognizer_for(self.domain, self.records(), expects, model, wide=wide)

    def understanding(self) -> Understanding:
        """Returns the understanding for the current records."""
        return understanding_for(self.domain, self.records(), self.customisation.learnt)

    def read(self, text: str) -> Interpretation:
        """Interprets a typed turn."""
        meaning = self._interpret(self.understanding(), [(text, 1.0)], self._aids())
        return Interpretation(self, text, meaning)

    def hear(self, transcript: Transcript) -> Interpretation:
        """Interprets a spoken turn, from all of the recogniser's hypotheses."""
        meaning = self._meaning_of(transcript)
        is_word_for_word = bool(meaning) and _unknown_phones(transcript) < _MAX_STRAY_PHONES
        if meaning and not is_word_for_word:
            meaning.doubt_assent()
        return Interpretation(
            self,
            transcript.text,
            meaning,
            is_spoken=True,
            is_word_for_word=is_word_for_word,
            is_noise=not (transcript.words or transcript.cost_per_phone),
            transcript=transcript,
        )

    def hear_freely(self, transcript: Transcript) -> Interpretation:
        """Interprets speech that was written down under no grammar, much as if it were typed.

        It is never a plain yes, since such a recogniser tidies away hesitations and odd words.
        """
        heard = [(transcript.text, mean_confidence(transcript) ** _FREE_CONFIDENCE_POWER)]
        meaning = self._interpret(self.understanding(), heard, self._aids())
        meaning.doubt_assent()
        return Interpretation(
            self,
            transcript.text,
            meaning,
            is_spoken=True,
            is_word_for_word=not transcript.unread,
            transcript=transcript,
        )

    def question_recognizer(self) -> Recognizer | None:
        """Returns a recogniser of questions for the admin's answers, if the line has any."""
        if not (answers := self.customisation.answers):
            return None
        own = tuple(answer.question for answer in answers if answer.language == self.code)
        return question_recognizer(self.domain.language, own, self.customisation.acoustic_model)

    def _meaning_of(self, transcript: Transcript) -> Meaning | None:
        if not _is_in_domain(transcript):
            return None
        understanding = self.understanding()
        # The aids take too long to be worth it on runners-up.
        hypotheses = [
            (
                self._interpret_corrected(understanding, words, Aids() if rank else self._aids()),
                odds,
            )
            for rank, (words, odds) in enumerate(transcript.readings())
        ]
        meaning = combined(hypotheses, self.policy.offered(), self.policy.doubted())
        is_forced = transcript.cost_per_phone - meaning.confidence > _MAX_COST_OVER_CONFIDENCE
        return None if is_forced and not self.policy.last_reply.expects else meaning

    def _interpret_corrected(
        self, understanding: Understanding, words: Sequence[Word], aids: Aids
    ) -> Meaning:
        """Interprets a hypothesis after the learnt corrections, which never make a yes plain."""
        heard = [(word.text, word.confidence) for word in words]
        expects = self.policy.last_reply.expects or ""
        corrected = self.customisation.corrections.apply(heard, expects)
        meaning = self._interpret(
            understanding, self._with_commas(words) if corrected == heard else corrected, aids
        )
        is_guessed_yes = meaning.assent is Assent.PLAIN and corrected != heard
        if (
            is_guessed_yes
            and self._interpret(understanding, heard, Aids()).assent is not Assent.PLAIN
        ):
            meaning.doubt_assent()
        return meaning

    def _with_commas(self, words: Sequence[Word]) -> Heard:
        """Puts a comma before a "no" that is said with what follows: "el sábado, no el viernes"."""
        heard = [(word.text, word.confidence) for word in words]
        gaps = [b.start_seconds - a.end_seconds for a, b in itertools.pairwise(words)]
        for index, (before, after) in enumerate(itertools.pairwise(gaps)):
            is_no = self.domain.cues["refuses_all"].fullmatch(words[index + 1].text)
            if is_no and before - after >= _MIN_COMMA_SECONDS:
                heard[index] = f"{words[index].text},", words[index].confidence
        return heard

    def _interpret(self, understanding: Understanding, words: Heard, aids: Aids) -> Meaning:
        policy, expects = self.policy, self.policy.last_reply.expects
        return understanding.interpret(words, policy.now(), expects, policy.proposal, aids)

    def _aids(self) -> Aids:
        return Aids(self.customisation.encoder, self.customisation.answer_book(self.code))


def mean_confidence(transcript: Transcript) -> float:
    """Returns how sure a recogniser is of a transcript's words, on average."""
    return statistics.fmean([word.confidence for word in transcript.words] or [0])


def _unknown_phones(transcript: Transcript) -> float:
    """Estimates how much speech is missing from a transcript, at one phone for each letter."""
    letters = sum(len(word.text) for word in transcript.words)
    return letters / transcript.known_share - letters


def _is_in_domain(transcript: Transcript) -> bool:
    letters = sum(len(word.text) for word in transcript.words) or 1
    confidence = sum(len(word.text) * word.confidence for word in transcript.words) / letters
    return (
        transcript.known_share >= _MIN_KNOWN_SHARE
        and confidence >= _MIN_MEAN_CONFIDENCE
        and transcript.cost_per_phone <= _MAX_COST_PER_PHONE
    )
