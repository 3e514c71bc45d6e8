"""Corrects a line by voice: by a command about its words, or by reading it aloud."""

import heapq
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from recognizer.handwriting._completion import LineReading
from recognizer.language import get_language
from recognizer.search import UNKNOWN, WordNetwork
from recognizer.speech import Recognizer
from recognizer.speech.audio import Samples
from recognizer.speech.decoding import spellings

Action = Literal["validate", "reject", "accept", "undo", "read", "nothing"]

_SPANISH = get_language("es")
_RESERVED: dict[str, Action] = {
    "aceptar": "accept",
    "acepto": "accept",
    "rechazar": "reject",
    "otra": "reject",
    "deshacer": "undo",
}
# Each is followed by a word of the suffix.
_POINTERS: dict[str, Action] = {"hasta": "validate", "rechazar": "reject", "cambiar": "reject"}
# Ends this close together are the same gap between words.
_SAME_PLACE_FRAMES = 3
_MAX_PLACES = 40
# Marks the words of the prefix, and is not pronounced.
_VALIDATED = "✓"
_IMAGE_WEIGHT = 0.6
_READING_LOG_PROBABILITY = -1.0
_EARLY_STOP_LOG_PROBABILITY = -3.0
_UNKNOWN_LOG_PROBABILITY = -6.0


@dataclass(frozen=True)
class Command:
    """What an annotator asked for by voice."""

    action: Action
    #: For `read`, the words after the prefix.
    heard: str = ""
    #: The word that was named, as a place in the suffix.
    word_index: int = 0


def hear_command(
    samples: Samples, line: LineReading, prefix: str, suffix: Sequence[str]
) -> Command:
    """Recognises a Spanish command about a line, or the line itself read aloud.

    The grammar is made for this line as it stands: `prefix` is validated, and `suffix` is the words
    proposed after it. A word that is there twice means its first place.
    """
    network, commands = WordNetwork(), _commands(suffix)
    network.finals[end := network.add_state()] = 0.0
    network.add_phrases(0, end, commands, -math.log(len(commands)))
    network.add_arc(0, end, UNKNOWN, _UNKNOWN_LOG_PROBABILITY)
    _add_readings(network, line, prefix)
    said = tuple(
        word.text for word in Recognizer(network, _SPANISH, wide=True).recognize(samples).words
    )
    if said in commands:
        return commands[said]
    read = " ".join(word for word in said if not word.startswith(_VALIDATED))
    return Command("read", read) if read else Command("nothing")


def _commands(suffix: Sequence[str]) -> dict[tuple[str, ...], Command]:
    commands: dict[tuple[str, ...], Command] = {(w,): Command(a, w) for w, a in _RESERVED.items()}
    first_places = {
        spellings(_SPANISH, word): index for index, word in reversed(list(enumerate(suffix)))
    }
    for sounds, index in first_places.items():
        for lead, action in _POINTERS.items() if sounds else ():
            commands[lead, suffix[index]] = Command(action, f"{lead} {suffix[index]}", index)
    return commands


def _add_readings(network: WordNetwork, line: LineReading, prefix: str) -> None:
    """Adds the words that the picture may show after the prefix, weighed by the picture."""
    states = {-1: network.add_state()}
    start = states[-1]
    # The validated words may be read too, or skipped.
    network.add_arc(0, start, None, _READING_LOG_PROBABILITY)
    waiting = [(-1, prefix)]
    while waiting and len(states) < _MAX_PLACES:
        frame, before = heapq.heappop(waiting)
        place = frame if frame >= 0 else line.frame_after(prefix)
        for option in line.alternatives(before, place):
            text, next_frame = _sayable(line, before, option.text, option.next_frame)
            near = (f for f in states if f > place and abs(f - next_frame) <= _SAME_PLACE_FRAMES)
            if (target := next(near, None)) is None:
                states[target := next_frame] = network.add_state()
                is_last = next_frame >= line.frame_count
                network.finals[states[target]] = 0.0 if is_last else _EARLY_STOP_LOG_PROBABILITY
                heapq.heappush(waiting, (next_frame, f"{before}{text} "))
            network.add_arc(states[frame], states[target], text, _IMAGE_WEIGHT * option.log_odds)
    if sayable := [word for word in prefix.split() if spellings(_SPANISH, word)]:
        network.add_phrases(
            0, start, [[f"{_VALIDATED}{word}" for word in sayable]], _READING_LOG_PROBABILITY
        )


def _sayable(line: LineReading, before: str, text: str, next_frame: int) -> tuple[str, int]:
    """Joins a mark that nobody reads aloud to the word after it."""
    if spellings(_SPANISH, text):
        return text, next_frame
    following = next(line.alternatives(f"{before}{text} ", next_frame), None)
    return (f"{text} {following.text}", following.next_frame) if following else (text, next_frame)
