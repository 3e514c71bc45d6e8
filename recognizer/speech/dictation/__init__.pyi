from ._alignment import align, aligned_lines, words_between
from ._corrections import edited_words, recognised_again
from ._ears import ear_of, load_speech_model, taught_ear
from ._engines import BuiltInEngine, Engine, Passage, engine_for, transcribed
from ._phone_index import packed_scores, phone_scores, unpacked_scores
from ._prepared import PEAKS_PER_SECOND, Peaks, chunks, read_prepared, write_prepared
from ._spotting import MAX_PHONES, MIN_PHONES, Spotter, phone_count
from ._transcribers import for_any_language, for_grammar, for_lines, for_ngram
from ._whisper import WhisperEngine
from ._whisper_files import SIZES, fetch_whisper

__all__ = [
    "MAX_PHONES",
    "MIN_PHONES",
    "PEAKS_PER_SECOND",
    "SIZES",
    "BuiltInEngine",
    "Engine",
    "Passage",
    "Peaks",
    "Spotter",
    "WhisperEngine",
    "align",
    "aligned_lines",
    "chunks",
    "ear_of",
    "edited_words",
    "engine_for",
    "fetch_whisper",
    "for_any_language",
    "for_grammar",
    "for_lines",
    "for_ngram",
    "load_speech_model",
    "packed_scores",
    "phone_count",
    "phone_scores",
    "read_prepared",
    "recognised_again",
    "taught_ear",
    "transcribed",
    "unpacked_scores",
    "words_between",
    "write_prepared",
]
