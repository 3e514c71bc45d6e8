"""What a caller and a desk type to each other during a transfer.

A note is stored first. It is then offered to the other party on each of their connections, until
their screen confirms it, and only then is its writer told that it was delivered.
"""

import uuid

from django.utils.translation import gettext as _

from dialogue.call import MAX_TURN_CHARACTERS
from dialogue.call.transport import Delivered, Party, Said
from recognizer.files import plain_line
from webapp.calls.refusals import RefusedError
from webapp.switchboard import wires
from webapp.switchboard.models import Transfer

MAX_NOTES = 500


class TransferNotes:
    """One party's view of a transfer's notes, on one connection. It is a `calls.handover.Notes`."""

    def __init__(self, transfer: Transfer, party: Party) -> None:
        self._transfer = transfer
        self._party = party
        #: The notes that have been offered on this connection, or reported as delivered.
        self._told: set[int] = set()

    def write(self, text: str, note_id: str = "") -> Said | None:
        if not (text := plain_line(text)):
            return None
        if len(text) > MAX_TURN_CHARACTERS:
            problem = _("You can type up to %(limit)s characters at a time.")
            raise RefusedError("too_large", problem % {"limit": MAX_TURN_CHARACTERS})
        if self._transfer.notes.filter(author=self._party).count() >= MAX_NOTES:
            problem = _("You can type up to %(limit)s times in one conversation.")
            raise RefusedError("too_large", problem % {"limit": MAX_NOTES})
        note, _is_new = self._transfer.notes.get_or_create(
            author=self._party, key=note_id or uuid.uuid4().hex, defaults={"text": text}
        )
        self._tell_other_party()
        return Said(self._party, note.text, note.key)

    def news(self) -> list[Said | Delivered]:
        news: list[Said | Delivered] = []
        for note in self._transfer.notes.exclude(pk__in=self._told):
            is_own = note.author == self._party
            if is_own and note.is_delivered:
                news.append(Delivered(note.key))
            elif not is_own and not note.is_delivered:
                news.append(Said(Party(note.author), note.text, note.key))
            else:
                continue
            self._told.add(note.pk)
        return news

    def confirm(self, note_id: str) -> None:
        others = self._transfer.notes.exclude(author=self._party)
        if others.filter(key=note_id, is_delivered=False).update(is_delivered=True):
            self._tell_other_party()

    def are_all_received(self) -> bool:
        others = self._transfer.notes.exclude(author=self._party)
        return not others.filter(is_delivered=False).exists()

    def _tell_other_party(self) -> None:
        if self._party is Party.DESK:
            wires.tell_call(self._transfer.call_id)
            return
        wires.tell(wires.desk_group(self._transfer.pk), "notes_changed")
        # The notes of a transfer that is over are listed beside the desks' messages.
        if ended := Transfer.objects.over().filter(pk=self._transfer.pk).first():
            wires.tell_desks(ended.address)
