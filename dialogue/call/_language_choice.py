"""Which language a call is in: evidence adds up over its turns, and it changes only when sure."""

from collections.abc import Mapping
from dataclasses import replace

from dialogue.call._interpreter import Interpreter, Reading
from recognizer import InputError
from recognizer.speech import Transcript
from recognizer.speech.identification import shipped_identifier
from recognizer.speech.models import Sounds

# All are natural logarithms of odds.
_HEAD_START, _SURE = 1.0, 3.0
# With this lead, a turn that is understood is tried in no other language. No lead grows past it.
_SETTLED = 8.0
_STRANGE_WORD = -2.5
# Paths' scores treat frames as independent, and so overstate the odds.
_GRAMMAR_WEIGHT, _SOUND_WEIGHT = 0.5, 0.5


class LanguageChoice:
    def __init__(self, first: Interpreter) -> None:
        self.current = first
        self._interpreters, self._odds = {first.code: first}, {first.code: 0.0}
        self.is_chosen = False

    def offer(self, interpreter: Interpreter) -> None:
        self._interpreters.setdefault(interpreter.code, interpreter)
        self._odds.setdefault(interpreter.code, -_HEAD_START)

    def offered(self, code: str) -> Interpreter:
        if code not in self._interpreters:
            raise InputError(f"Choose a language from: {', '.join(self._interpreters)}.")
        return self._interpreters[code]

    def read(self, text: str) -> Reading:
        own = self.current.read(text)
        if not (others := self._worth_trying(own)):
            return own
        readings = [own, *(each.read(text) for each in others)]
        names = set().union(*(reading.name_words() for reading in readings))
        evidence = {
            each.code: _STRANGE_WORD * len(set(each.understanding().strange_words(text)) - names)
            for each in self._interpreters.values()
        }
        return self._likeliest(readings, evidence)

    def hear(self, transcript: Transcript, sounds: Sounds) -> Reading:
        own = self.current.hear(transcript)
        if not (others := self._worth_trying(own)):
            return own
        expects = self.current.policy.last_reply.expects
        heard = {each: each.recognizer(expects).decode(sounds) for each in others}
        readings = [own, *(each.hear(words) for each, words in heard.items())]
        heard[self.current] = transcript
        if not all(words.log_likelihood for words in heard.values()):
            return own
        by_sound = shipped_identifier().log_odds(sounds, is_quick=True)
        best = max(readings, key=lambda reading: heard[reading.interpreter].log_likelihood)
        telling_share = 1 - sum(map(len, best.name_words())) / len(
            best.text.replace(" ", "") or "?"
        )
        evidence = {
            each.code: max(telling_share, 0)
            * (_GRAMMAR_WEIGHT * words.log_likelihood + _SOUND_WEIGHT * by_sound.get(each.code, 0))
            for each, words in heard.items()
        }
        return self._likeliest(readings, evidence)

    def accept(self, reading: Reading) -> None:
        self.current, self.is_chosen = reading.interpreter, self.is_chosen or reading.is_asked_for
        self._odds = self._odds_after(reading.evidence)

    def _worth_trying(self, own: Reading) -> list[Interpreter]:
        is_settled = self.is_chosen or _lead(self._odds, self.current.code) >= _SETTLED
        if is_settled and own.is_understood:
            return []
        return [each for each in self._interpreters.values() if each is not self.current]

    def _likeliest(self, readings: list[Reading], evidence: Mapping[str, float]) -> Reading:
        """The first of `readings` is in the current language."""
        if not any(reading.is_understood for reading in readings):
            return readings[0]
        odds = self._odds_after(evidence)
        for reading in filter(lambda each: each.is_understood, readings):
            code = reading.interpreter.code
            if reading.has_cue("asks_for_language") and _lead(evidence, code) >= 0:
                return replace(reading, is_asked_for=True)
            is_best = _lead(odds, code) >= 0 and not self.is_chosen
            if is_best and odds[code] - odds[self.current.code] >= _SURE:
                return replace(reading, evidence=evidence)
        return replace(readings[0], evidence=evidence)

    def _odds_after(self, evidence: Mapping[str, float]) -> dict[str, float]:
        totals = {code: odds + evidence.get(code, 0.0) for code, odds in self._odds.items()}
        return {
            code: max(total - max(totals.values()), -_SETTLED) for code, total in totals.items()
        }


def _lead(odds: Mapping[str, float], code: str) -> float:
    return odds[code] - max((odds[other] for other in odds if other != code), default=odds[code])
