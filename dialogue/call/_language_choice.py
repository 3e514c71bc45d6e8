"""Which language a call is in: evidence adds up over its turns, and it changes only when sure."""

from collections.abc import Mapping
from dataclasses import replace

from dialogue.call._interpreter import Interpretation, Interpreter
from recognizer import InputError
from recognizer.speech import Transcript
from recognizer.speech.identification import shipped_identifier
from recognizer.speech.models import Sounds

# The language that a call starts in has this lead over the others.
_HEAD_START_LOG_ODDS = 1.0
# Another language needs this lead over the current one to take its place.
_SURE_LOG_ODDS = 3.0
# With this lead, a turn that is understood is tried in no other language. No lead grows past it.
_SETTLED_LOG_ODDS = 8.0
# What a language loses for each typed word that its sentences lack.
_STRANGE_WORD_LOG_ODDS = -2.5
_MIN_TELLING_WORDS = 4
# The scores of paths and of sounds treat frames as independent, and so overstate the odds.
_GRAMMAR_WEIGHT = 0.5
_SOUND_WEIGHT = 0.5


class LanguageChoice:
    """Interprets each turn in the languages on offer, and keeps track of the likeliest one."""

    def __init__(self, first: Interpreter) -> None:
        self.current = first
        #: The caller chose the current language, so it changes only if they ask for another.
        self.is_chosen = False
        self._interpreters = {first.code: first}
        self._log_odds = {first.code: 0.0}

    def offer(self, interpreter: Interpreter) -> None:
        """Adds a language that the call may change to."""
        self._interpreters.setdefault(interpreter.code, interpreter)
        self._log_odds.setdefault(interpreter.code, -_HEAD_START_LOG_ODDS)

    def offered(self, code: str) -> Interpreter:
        """Returns the interpreter of a language, or raises `InputError` if it is not on offer."""
        if code not in self._interpreters:
            raise InputError(f"Choose a language from: {', '.join(self._interpreters)}.")
        return self._interpreters[code]

    def read(self, text: str) -> Interpretation:
        """Interprets a typed turn in the language that the call should go on in."""
        own = self.current.read(text)
        if not (others := self._worth_trying(own)):
            return own
        rivals = [own, *(other.read(text) for other in others)]
        names = set().union(*(rival.name_words() for rival in rivals))
        evidence = {}
        for code, interpreter in self._interpreters.items():
            strange_words = set(interpreter.understanding().strange_words(text)) - names
            evidence[code] = _STRANGE_WORD_LOG_ODDS * len(strange_words)
        # A long turn shows its language even if it is understood in none.
        return self._likeliest(rivals, evidence, is_telling=len(own.tokens) >= _MIN_TELLING_WORDS)

    def hear(self, transcript: Transcript, sounds: Sounds) -> Interpretation:
        """Interprets a spoken turn likewise. `transcript` is in the current language."""
        own = self.current.hear(transcript)
        if not (others := self._worth_trying(own)):
            return own
        expects = self.current.policy.last_reply.expects
        transcripts = {other: other.recognizer(expects).decode(sounds) for other in others}
        rivals = [own, *(other.hear(heard) for other, heard in transcripts.items())]
        transcripts[self.current] = transcript
        if not all(heard.log_likelihood for heard in transcripts.values()):
            return own
        by_sound = shipped_identifier().log_odds(sounds, is_quick=True)
        best = max(rivals, key=lambda rival: transcripts[rival.interpreter].log_likelihood)
        telling_share = _share_outside_names(best)
        evidence = {}
        for interpreter, heard in transcripts.items():
            grammar_score = _GRAMMAR_WEIGHT * heard.log_likelihood
            sound_score = _SOUND_WEIGHT * by_sound.get(interpreter.code, 0)
            evidence[interpreter.code] = telling_share * (grammar_score + sound_score)
        return self._likeliest(rivals, evidence)

    def open_odds(self, first: Interpretation) -> dict[str, float]:
        """Returns the other languages that a turn may be in, with their log odds against its own.

        The odds count the lead that a language needs to take the place of another.
        """
        own = first.interpreter.code
        if self.is_chosen or _lead(self._log_odds, own) >= _SETTLED_LOG_ODDS:
            return {}
        bar = max(self._log_odds[own], self._log_odds[self.current.code]) + _SURE_LOG_ODDS
        return {code: odds - bar for code, odds in self._log_odds.items() if code != own}

    def hear_again(self, first: Interpretation, transcript: Transcript) -> Interpretation | None:
        """Interprets what the second ear heard, which may be in one of the `open_odds` languages.

        It returns None if the turn is too slight to change the language on.
        """
        if not (code := transcript.language):
            return replace(first.interpreter.hear_freely(transcript), evidence=first.evidence)
        second = self._interpreters[code].hear_freely(transcript)
        if not (second.is_understood or len(second.tokens) >= _MIN_TELLING_WORDS):
            return None
        return replace(second, evidence={code: _SURE_LOG_ODDS - self._log_odds[code]})

    def accept(self, interpretation: Interpretation) -> None:
        """Goes on in the language of the turn that is being answered, and adds its evidence."""
        self.current = interpretation.interpreter
        self.is_chosen = self.is_chosen or interpretation.is_asked_for
        self._log_odds = self._log_odds_after(interpretation.evidence)

    def _worth_trying(self, own: Interpretation) -> list[Interpreter]:
        has_long_lead = _lead(self._log_odds, self.current.code) >= _SETTLED_LOG_ODDS
        if (self.is_chosen or has_long_lead) and own.is_understood:
            return []
        return [each for each in self._interpreters.values() if each is not self.current]

    def _likeliest(
        self,
        rivals: list[Interpretation],
        evidence: Mapping[str, float],
        *,
        is_telling: bool = False,
    ) -> Interpretation:
        """Picks one of a turn's interpretations. The first is in the current language."""
        if not (understood := [rival for rival in rivals if rival.is_understood or is_telling]):
            return rivals[0]
        log_odds = self._log_odds_after(evidence)
        for rival in understood:
            code = rival.interpreter.code
            if rival.has_cue("asks_for_language") and _lead(evidence, code) >= 0:
                return replace(rival, is_asked_for=True)
            is_best = _lead(log_odds, code) >= 0 and not self.is_chosen
            if is_best and log_odds[code] - log_odds[self.current.code] >= _SURE_LOG_ODDS:
                return replace(rival, evidence=evidence)
        return replace(rivals[0], evidence=evidence)

    def _log_odds_after(self, evidence: Mapping[str, float]) -> dict[str, float]:
        totals = {code: odds + evidence.get(code, 0.0) for code, odds in self._log_odds.items()}
        highest = max(totals.values())
        return {code: max(total - highest, -_SETTLED_LOG_ODDS) for code, total in totals.items()}


def _share_outside_names(interpretation: Interpretation) -> float:
    """Returns the share of a turn's letters that tell its language, which names do not."""
    letters = max(len(interpretation.text.replace(" ", "")), 1)
    letters_in_names = sum(len(word) for word in interpretation.name_words())
    return max(1 - letters_in_names / letters, 0)


def _lead(log_odds: Mapping[str, float], code: str) -> float:
    """Returns how far a language is ahead of the best of the others."""
    others = (odds for other, odds in log_odds.items() if other != code)
    return log_odds[code] - max(others, default=log_odds[code])
