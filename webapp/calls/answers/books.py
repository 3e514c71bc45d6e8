"""A line's answers and the text encoder, made ready so that no caller waits for either."""

import functools
import logging
import threading
from collections.abc import Callable
from typing import Generic, TypeVar

from dialogue.answers import Answer, AnswerBook
from dialogue.definition import Domain
from dialogue.understanding import sense_model_for
from recognizer import InputError
from recognizer.files import FetchedModel
from recognizer.meaning import TextEncoder
from webapp.calls.models import WrittenAnswer
from webapp.core.revisions import Revision, revision
from webapp.registry.models import EncoderModel

log = logging.getLogger(__name__)

_Result = TypeVar("_Result")

#: How long an admin's page, or a site that is starting, waits for what a call would go without.
PATIENT_SECONDS = 30.0
_TURN_WAIT_SECONDS = 0.3

# Calls keep the other cores.
_one_at_a_time = threading.Lock()
_latest: dict[str, tuple[Revision, "LineAnswers"]] = {}


class _InBackground(Generic[_Result]):
    """Slow work in a thread of its own. A fault is logged, and leaves no result."""

    def __init__(self, work: Callable[[], _Result | None]) -> None:
        self._result: _Result | None = None
        self._thread = threading.Thread(target=self._run, args=[work], daemon=True)
        self._thread.start()

    def result(self, wait_seconds: float) -> _Result | None:
        """Gives the result, or None if it does not come in time."""
        self._thread.join(wait_seconds)
        return self._result

    def _run(self, work: Callable[[], _Result | None]) -> None:
        try:
            with _one_at_a_time:
                self._result = work()
        except (InputError, OSError) as error:
            # Its files are damaged, or an admin has just removed it.
            log.error("Calls go without the text encoder: %s", error)
        except Exception:
            log.exception("The text encoder could not be prepared, so calls go without it")


def ready_encoder(domain: Domain, wait_seconds: float = 0) -> TextEncoder | None:
    """Gives the site's encoder once it is loaded for a domain. The first request starts that."""
    model = EncoderModel.objects.first()
    return _loading(model, domain).result(wait_seconds) if model else None


@functools.lru_cache(maxsize=64)
def _loading(model: EncoderModel, domain: Domain) -> _InBackground[TextEncoder]:
    def load() -> TextEncoder:
        encoder = _encoder(FetchedModel(model.folder, model.version))
        sense_model_for(domain, encoder)
        return encoder

    return _InBackground(load)


_encoder = functools.lru_cache(maxsize=1)(TextEncoder)


class LineAnswers:
    """A line's answers as they stood at one moment, and the books that match turns with them."""

    def __init__(self, answers: tuple[Answer, ...]) -> None:
        self.answers = answers
        self.is_outdated = False
        self._by_letters: dict[str, AnswerBook] = {}
        self._by_meaning: dict[tuple[str, TextEncoder], _InBackground[AnswerBook]] = {}

    def prepare(self, language: str, encoder: TextEncoder) -> _InBackground[AnswerBook]:
        """Starts to encode the questions, unless that has been done."""
        if (language, encoder) not in self._by_meaning:
            self._by_meaning[language, encoder] = _InBackground(
                lambda: None if self.is_outdated else AnswerBook(self.answers, language, encoder)
            )
        return self._by_meaning[language, encoder]

    def book(
        self, language: str, encoder: TextEncoder | None, wait_seconds: float = _TURN_WAIT_SECONDS
    ) -> AnswerBook | None:
        """Gives the book of these answers. While they are being encoded, it goes by letters."""
        if not self.answers:
            return None
        if encoder and (book := self.prepare(language, encoder).result(wait_seconds)):
            return book
        if language not in self._by_letters:
            self._by_letters[language] = AnswerBook(self.answers, language)
        return self._by_letters[language]


def current_answers(domain_name: str) -> LineAnswers:
    """Gives a line's answers, reading them again only when the table has changed."""
    now = revision(WrittenAnswer)
    read_at, known = _latest.get(domain_name, ((), LineAnswers(())))
    if read_at != now:
        rows = WrittenAnswer.objects.filter(domain=domain_name)
        answers = tuple(
            Answer(question, row.text, row.language) for row in rows for question in row.wordings
        )
        # The change may have been to another line.
        if answers != known.answers:
            known.is_outdated = True
            known = LineAnswers(answers)
        _latest[domain_name] = now, known
    return known
