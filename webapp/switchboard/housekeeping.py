"""What the worker tidies from time to time."""

from webapp.calls.records import calls_past_retention
from webapp.switchboard.models import Message


def delete_expired_audio() -> None:
    """Deletes the audio of messages when that of their calls goes. Their text stays."""
    for message in Message.objects.filter(call__in=calls_past_retention()).exclude(audio=""):
        message.audio.delete()
