import functools
import itertools
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from django.core.management import CommandParser

from recognizer import FileError, InputError
from webapp.core.command import EngineCommand, fetching_bar, side_by_side

if TYPE_CHECKING:
    from recognizer.speech import Transcriber, Word
    from recognizer.speech.dictation import FileReader, FileTranscript


class Command(EngineCommand):
    help = "Recognise the speech in audio or video files."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("files", nargs="+", metavar="FILE")
        engine = parser.add_mutually_exclusive_group()
        engine.add_argument(
            "--engine",
            metavar="NAME",
            help="builtin (the default), best, a name such as whisper-small, a folder or a URL",
        )
        engine.add_argument("--model", type=Path, metavar="M", help="an acoustic model's folder")
        engine.add_argument("--teacher", type=Path, metavar="WHISPER", help="Whisper base's folder")
        guide = parser.add_mutually_exclusive_group()
        guide.add_argument("--grammar", type=Path, metavar="JSGF")
        guide.add_argument("--lm", type=Path, metavar="ARPA", help="default: the shipped n-gram")
        guide.add_argument(
            "--one-of",
            type=Path,
            metavar="LINES",
            help="each file says exactly one line of this list",
        )
        parser.add_argument("--speakers", action="store_true", help="say who speaks each word")
        parser.add_argument(
            "--speaker-count", type=int, metavar="N", help="the same, knowing how many people speak"
        )

    def handle(self, *args: Any, files: list[str], language: str, **options: Any) -> None:
        from recognizer.language import AUTO

        speakers_in = _speaker_finder(options)
        transcribe = _path_reader(language, options)

        def hear(file: str) -> tuple["FileTranscript", list[int]]:
            heard = transcribe(file)
            return heard, speakers_in(file, heard.transcript.words)

        for file, wait in side_by_side(hear, files):
            try:
                (text, transcript, version), speakers = wait()
            except InputError as error:
                named = error if isinstance(error, FileError) else InputError(f"{file}: {error}")
                self.report_failure(named, {"file": file, "text": "", "words": []})
                continue
            words = [word.as_json() for word in transcript.words]
            for word, speaker in zip(words, speakers, strict=False):
                word["speaker"] = speaker
            result = {
                "file": file,
                "text": text,
                "words": words,
                "unread": [{"start": start, "end": end} for start, end in transcript.unread],
                "runners_up": [
                    " ".join(word.text for word in words) for words in transcript.runners_up
                ],
                "language": transcript.language or (None if language == AUTO else language),
                "model": version,
            }
            lines = _turns(transcript.words, speakers) if speakers else [text]
            self.report(
                result, "\n".join(f"{file}\t{line}" if files[1:] else line for line in lines)
            )
            for start, end in () if options["json"] else transcript.unread:
                self.stderr.write(f"{file}: unread speech from {start:.1f} to {end:.1f} s")


def _path_reader(language: str, options: dict[str, Any]) -> Callable[[str], "FileTranscript"]:
    """Return what transcribes a file. Dictation with a named engine streams it, at any length."""
    from recognizer.speech import read_audio
    from recognizer.speech.dictation import read_in_stretches

    read = _file_reader(language, options)
    if options["engine"] and not (options["one_of"] or options["grammar"]):
        return functools.partial(read_in_stretches, read)
    return lambda path: read(read_audio(path))


def _speaker_finder(options: dict[str, Any]) -> Callable[[str, Sequence["Word"]], list[int]]:
    """Return what gives each word of a file its speaker, or gives none if none was asked for."""
    count = options["speaker_count"]
    if count is None and not options["speakers"]:
        return lambda file, words: []
    from recognizer.speech.speakers import check_speaker_count, word_speakers_in_file

    check_speaker_count(count)
    return functools.partial(word_speakers_in_file, count=count)


def _turns(words: Sequence["Word"], speakers: Sequence[int]) -> list[str]:
    runs = itertools.groupby(zip(speakers, words, strict=True), lambda said: said[0])
    return [f"Speaker {number}: {' '.join(word.text for _, word in run)}" for number, run in runs]


def _file_reader(language: str, options: dict[str, Any]) -> "FileReader":
    from recognizer.language import AUTO
    from recognizer.speech import dictation
    from recognizer.speech.checking import checked

    if language == AUTO:
        if any(options[name] for name in ("one_of", "grammar", "lm", "teacher")):
            raise InputError("Name the language, to use a list, a grammar, an n-gram or --teacher.")
        return dictation.for_any_language(_transcribers(options))
    transcriber = _transcribers(options)(language)
    if options["one_of"]:
        return dictation.for_lines(options["one_of"], transcriber, language)
    if options["grammar"]:
        return dictation.for_grammar(options["grammar"], transcriber, language)
    if options["lm"]:
        return dictation.for_ngram(options["lm"], transcriber)
    return dictation.for_dictation(checked(transcriber, language))


def _transcribers(options: dict[str, Any]) -> Callable[[str], "Transcriber"]:
    """Return what makes the chosen engine's transcriber for a language."""
    from recognizer.language import get_language
    from recognizer.speech.dictation import ScorerTranscriber, stored_transcriber, transcribers_of
    from recognizer.speech.models import FusedScorer, load_acoustic_model, load_whisper_scorer

    if options["model"]:
        return functools.partial(stored_transcriber, options["model"])
    if options["teacher"]:
        scorer = FusedScorer(load_whisper_scorer(options["teacher"]), load_acoustic_model())
        return lambda language: ScorerTranscriber(scorer, get_language(language))
    engine = options["engine"] or "builtin"
    with fetching_bar(engine) as progress:
        return transcribers_of(engine, progress)
