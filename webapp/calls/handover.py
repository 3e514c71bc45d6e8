"""What a call needs in order to reach people. The setting `CALL_SWITCHBOARD` names who does it."""

from typing import Protocol

from django.conf import settings
from django.utils.module_loading import import_string

from dialogue.call.transport import Delivered, Said, TransferState
from dialogue.definition import Callee, Caller, Message
from recognizer.speech.audio import Samples
from webapp.calls.models import Call, Turn


class Notes(Protocol):
    """One party's view of what is typed during a transfer."""

    def write(self, text: str, note_id: str = "") -> Said | None:
        """Stores a note for the other party, once for each id. An empty one gives None."""

    def news(self) -> list[Said | Delivered]:
        """Gives what this party has not been told yet on its present connection."""

    def confirm(self, note_id: str) -> None:
        """Records that one of the other party's notes has reached this one."""

    def are_all_received(self) -> bool:
        """Says whether every note of the other party's has reached this one."""


class Handover(Protocol):
    """The caller's end of one transfer. Its changes are announced on the call's group."""

    @property
    def notes(self) -> Notes: ...

    def state(self) -> TransferState:
        """Finds out the present state. A transfer that has rung for too long is now missed."""

    def pass_audio(self, pcm: bytes) -> None:
        """Gives the caller's voice, at 16 kHz, to the person who answered."""

    def note_caller_away(self) -> None:
        """Tells that person that the caller's connection has broken."""

    def note_caller_back(self) -> None:
        """Tells that person that the caller is back, and starts the notes' news afresh."""

    def stop_ringing(self) -> None:
        """Makes the transfer a missed one, unless someone has just answered it."""

    def end(self) -> None:
        """Ends the transfer, whatever its state, because the call is over."""


class Switchboard(Protocol):
    """Whatever rings people for a call, and keeps their messages."""

    def ring(self, turn: Turn, callee: Callee, caller: Caller) -> Handover:
        """Starts the transfer that the reply to `turn` announced."""

    def leave_message(
        self, call: Call, message: Message, samples: Samples | None, caller: Caller
    ) -> None:
        """Stores a message, with its audio at 16 kHz if it was spoken, and has it delivered."""


def switchboard() -> Switchboard:
    """Gives the switchboard that `CALL_SWITCHBOARD` names."""
    found: Switchboard = import_string(settings.CALL_SWITCHBOARD)()
    return found
