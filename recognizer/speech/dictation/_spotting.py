"""Finding a word or a short phrase by its sound, whatever the transcript says."""

from recognizer.language import Language
from recognizer.search import UNKNOWN, Beam, Decoder, WordNetwork
from recognizer.speech._transcript import Word
from recognizer.speech.audio import Frames
from recognizer.speech.decoding import phone_graph, spellings, timed_words
from recognizer.speech.models import SCORE_SECONDS

MIN_PHONES = 4
MAX_PHONES = 60
# The keyword competes with the best phones of each frame, and may fall behind them by this much
# for each of its phones past the first few. Short words turn up inside others by chance.
_SLACK_PER_PHONE = 2.1
_PHONES_WITHOUT_SLACK = 3.5


def phone_count(keyword: str, language: Language) -> int:
    """Count the phones of a keyword's shortest pronunciation; 0 if it has none."""
    return min(map(len, spellings(language, keyword)), default=0)


class Spotter:
    """Looks for one keyword in phone scores."""

    def __init__(self, keyword: str, language: Language) -> None:
        self._language = language
        slack = _SLACK_PER_PHONE * (phone_count(keyword, language) - _PHONES_WITHOUT_SLACK)
        network = WordNetwork()
        network.add_arc(0, 0, UNKNOWN, -1e-3)
        network.add_arc(0, 0, keyword, slack)
        network.finals[0] = 0.0
        self._graph, self._beam = phone_graph(network, language), Beam(slack + 15, slack + 15)

    def hits(self, scores: Frames) -> list[Word]:
        """Return each place where the keyword is heard."""
        scores = scores.copy()
        scores[:, -1] = 0
        decoder = Decoder(self._graph, self._beam)
        decoder.feed(scores)
        edges = [edge for edge in decoder.best_words() or () if edge.word != UNKNOWN]
        return timed_words(edges, self._language, len(scores) * SCORE_SECONDS)
