from ._bic import best_split, bic_gains
from ._encoder import VOICE_ENCODER_KIND, VoiceEncoder, Voiceprint, load_voice_encoder
from ._resemblyzer import EXCERPT_FRAMES, embeddings, mel_powers
from ._who_spoke import (
    SPEAKER_COUNTS,
    SpeakerTurn,
    check_speaker_count,
    speaker_turns,
    word_speakers,
    word_speakers_in_file,
)

__all__ = [
    "EXCERPT_FRAMES",
    "SPEAKER_COUNTS",
    "VOICE_ENCODER_KIND",
    "SpeakerTurn",
    "VoiceEncoder",
    "Voiceprint",
    "best_split",
    "bic_gains",
    "check_speaker_count",
    "embeddings",
    "load_voice_encoder",
    "mel_powers",
    "speaker_turns",
    "word_speakers",
    "word_speakers_in_file",
]
