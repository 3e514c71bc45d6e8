from ._abilities import english_translator, spoken_language
from ._alignment import align, align_speech, aligned_lines, words_between
from ._corrections import edited_words, recognised_again
from ._live import Phrase, PhraseListener
from ._opening import (
    language_of_model,
    named_transcriber,
    shipped_transcriber,
    stored_transcriber,
    transcribers_of,
)
from ._own_transcribers import NamedNGram, ScorerTranscriber
from ._passages import Passage, transcribed
from ._phone_index import packed_scores, phone_scores, unpacked_scores
from ._prepared import PEAKS_PER_SECOND, Peaks, chunk_spans, read_prepared, write_prepared
from ._remote import REMOTE, RemoteError, RemoteServer, RemoteTranscriber, has_remote_server
from ._spotting import MAX_PHONES, MIN_PHONES, Spotter, phone_count
from ._whisper import WhisperTranscriber
from ._whisper_files import BEST, WHISPERS, best_whisper, fetch_whisper, installed_whisper
from ._whisper_install import copy_whisper
from ._whole_files import (
    FileReader,
    FileTranscript,
    for_any_language,
    for_dictation,
    for_grammar,
    for_lines,
    for_ngram,
    read_in_stretches,
)

__all__ = [
    "BEST",
    "MAX_PHONES",
    "MIN_PHONES",
    "PEAKS_PER_SECOND",
    "REMOTE",
    "WHISPERS",
    "FileReader",
    "FileTranscript",
    "NamedNGram",
    "Passage",
    "Peaks",
    "Phrase",
    "PhraseListener",
    "RemoteError",
    "RemoteServer",
    "RemoteTranscriber",
    "ScorerTranscriber",
    "Spotter",
    "WhisperTranscriber",
    "align",
    "align_speech",
    "aligned_lines",
    "best_whisper",
    "chunk_spans",
    "copy_whisper",
    "edited_words",
    "english_translator",
    "fetch_whisper",
    "for_any_language",
    "for_dictation",
    "for_grammar",
    "for_lines",
    "for_ngram",
    "has_remote_server",
    "installed_whisper",
    "language_of_model",
    "named_transcriber",
    "packed_scores",
    "phone_count",
    "phone_scores",
    "read_in_stretches",
    "read_prepared",
    "recognised_again",
    "shipped_transcriber",
    "spoken_language",
    "stored_transcriber",
    "transcribed",
    "transcribers_of",
    "unpacked_scores",
    "words_between",
    "write_prepared",
]
