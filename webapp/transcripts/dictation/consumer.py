"""The socket of a dictation's page. It is private to the site.

| The page sends | Meaning |
|---|---|
| `listen` | Words are wanted at once. Without it, sound is only saved |
| `begin` | The sound that follows is of dictation `id`, at `rate` Hz, from sample `start` |
| Bytes | The next 16-bit samples |
| `end` | The person has stopped. They may carry on later |

It is sent `partial` as words are heard, `state` each second, and `refused` if it must give up.
"""

import asyncio
import contextlib
import json
import logging
import time
import uuid
from typing import Any

from channels.consumer import get_handler_name
from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncJsonWebsocketConsumer
from django.contrib.auth.models import User
from django.db import DatabaseError, InterfaceError
from django.utils import translation
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.speech.dictation import Phrase
from webapp.accounts.access import signed_in_user
from webapp.core.errors import explained
from webapp.core.socket_language import language_of
from webapp.corpora.access import corpora_of
from webapp.corpora.models import Corpus
from webapp.transcripts.dictation import saving
from webapp.transcripts.dictation.listener import Listener
from webapp.transcripts.dictation.saving import Delivery, Take
from webapp.transcripts.models import Dictation

log = logging.getLogger(__name__)

_SAVE_EVERY_SECONDS = 1
_MAX_UNSAVED_BYTES = 2**20
_LAST_PHRASE_SECONDS = 3
# A page that is left open gives up its listener.
_IDLE_SECONDS = 120
_RATES_HZ = range(8000, 192_001)
_PAGE_LEFT = 1001


class DictationConsumer(AsyncJsonWebsocketConsumer):
    """Saves a page's sound, has it heard, and tells the page its words and what is safe."""

    # It reads the database, and so works while Redis is down.
    channel_layer_alias = ""

    async def dispatch(self, message: dict[str, Any]) -> None:
        """Handles a message directly. Channels would first visit a thread, for each frame."""
        await getattr(self, get_handler_name(message))(message)

    async def connect(self) -> None:
        self._take: Take | None = None
        self._first_unsaved_sample = 0
        self._unsaved_pcm = bytearray()
        self._unsaved_phrases: list[Phrase] = []
        self._partial = ""
        self._told_version = 0
        self._saving = asyncio.Lock()
        self._active_at = time.monotonic()
        self._is_closed = False
        self._listener: Listener | None = None
        self._relaying: asyncio.Task[None] | None = None
        if not (allowed := await database_sync_to_async(self._access, thread_sensitive=False)()):
            self._is_closed = True
            await self.close()
            return
        self._language = allowed[0].language
        translation.activate(language_of(self.scope))
        await self.accept()
        self._keeping_up = asyncio.create_task(self._keep_up())

    async def receive(
        self, text_data: str | None = None, bytes_data: bytes | None = None, **details: Any
    ) -> None:
        if self._is_closed:
            return
        self._active_at = time.monotonic()
        try:
            await (self._obey(text_data or "") if bytes_data is None else self._hear(bytes_data))
        except InputError as error:
            await self._refuse(error)

    async def disconnect(self, code: int) -> None:
        try:
            await self._save(is_last=code == _PAGE_LEFT)
        finally:
            self._is_closed = True
            await self._stop_listening()

    async def _obey(self, text: str) -> None:
        try:
            message = json.loads(text)
        except (ValueError, RecursionError):
            raise _malformed() from None
        match message:
            case {"type": "listen"}:
                if not self._listener:
                    await self._listen()
            case {"type": "begin"} if not self._take:
                self._take, self._first_unsaved_sample = _take_of(message)
            case {"type": "end"}:
                await self._end()
            case _:
                raise _malformed()

    async def _hear(self, pcm: bytes) -> None:
        if not self._take or len(pcm) % 2:
            raise _malformed()
        if self._listener and self._listener.is_behind:
            # The workers will hear what it had not reached.
            await self._stop_listening()
            await self._listen()
        if self._listener:
            first_sample = self._first_unsaved_sample + len(self._unsaved_pcm) // 2
            self._listener.feed(pcm, first_sample, self._take.rate_hz)
        self._unsaved_pcm += pcm
        if len(self._unsaved_pcm) > _MAX_UNSAVED_BYTES:
            await self._save()

    async def _end(self) -> None:
        if self._listener and self._relaying:
            await self._save()
            self._listener.finish()
            await asyncio.wait([self._relaying], timeout=_LAST_PHRASE_SECONDS)
            await self._stop_listening()
        await self._save(is_last=True)

    async def _listen(self) -> None:
        self._listener = await Listener.start(self._language)
        if self._listener:
            self._relaying = asyncio.create_task(self._relay(self._listener))

    async def _stop_listening(self) -> None:
        if self._listener and self._relaying:
            listener, self._listener, self._partial = self._listener, None, ""
            self._relaying.cancel()
            await listener.stop()

    async def _relay(self, listener: Listener) -> None:
        with contextlib.suppress(ConnectionError):
            async for phrases, partial in listener.heard():
                self._unsaved_phrases += phrases
                if phrases or partial != self._partial:
                    self._partial = partial
                    await self._tell("partial", partial=self._unsaved_text())

    async def _keep_up(self) -> None:
        try:
            while not self._is_closed and time.monotonic() - self._active_at < _IDLE_SECONDS:
                await asyncio.sleep(_SAVE_EVERY_SECONDS)
                await self._save()
        finally:
            await self._hang_up()

    async def _save(self, *, is_last: bool = False) -> None:
        """Saves what has arrived, and tells the page. If that fails, the page sends it again."""
        async with self._saving:
            if self._is_closed:
                return
            pcm, phrases = bytes(self._unsaved_pcm), self._unsaved_phrases.copy()
            delivery = Delivery(self._first_unsaved_sample, pcm, phrases, is_last)
            try:
                state = await database_sync_to_async(self._store, thread_sensitive=False)(delivery)
            except InputError as error:
                await self._refuse(error)
                return
            except (DatabaseError, InterfaceError) as error:
                log.warning("A dictation could not be saved (%s)", type(error).__name__)
                state = None
            if state is None:
                await self._hang_up()
                return
            del self._unsaved_pcm[: len(pcm)], self._unsaved_phrases[: len(phrases)]
            self._first_unsaved_sample += len(pcm) // 2
            if state.get("is_revising"):
                self._active_at = time.monotonic()
            state |= {"partial": self._unsaved_text(), "hearing": self._hearing()}
            await self._tell("state", **state, is_last=is_last)

    def _hearing(self) -> str:
        """Says whether words come as they are spoken, by the name of the page's remark for it."""
        if not (self._listener and self._relaying) or self._relaying.done():
            return "unheard"
        return "listening" if self._listener.is_loaded else "starting"

    def _store(self, delivery: Delivery) -> dict[str, object] | None:
        """Returns how the dictation then stands, or None if the person may no longer dictate."""
        if not (allowed := self._access()):
            return None
        dictation = self._take and saving.save(*allowed, self._take, delivery)
        return self._news_of(dictation) if dictation else {}

    def _news_of(self, dictation: Dictation) -> dict[str, object]:
        recording = dictation.recording
        changed = recording.segments.filter(version__gt=self._told_version)
        segments = list(changed.values("id", "start", "text", "is_deleted", "model_version"))
        self._told_version = recording.version
        job = recording.jobs.first()
        return {
            "saved_samples": dictation.sample_count,
            "url": recording.get_absolute_url(),
            "segments": [
                each
                | {"id": str(each["id"]), "is_draft": each["model_version"] == saving.LIVE_VERSION}
                for each in segments
            ],
            "is_revising": bool(job and job.is_active) or dictation.is_due_for_filing,
            "error": job.error if job else "",
        }

    def _access(self) -> tuple[Corpus, User] | None:
        user, corpus_id = signed_in_user(self.scope), self.scope["url_route"]["kwargs"]["corpus_id"]
        corpus = user and corpora_of(user).filter(pk=corpus_id).first()
        return (corpus, user) if corpus and user else None

    def _unsaved_text(self) -> str:
        words = [word.text for phrase in self._unsaved_phrases for word in phrase.words]
        return " ".join([*words, self._partial]).strip()

    async def _refuse(self, error: InputError) -> None:
        await self._tell("refused", error=explained(error))
        await self._hang_up()

    async def _tell(self, kind: str, **fields: object) -> None:
        # The page may have gone, and `disconnect` is then on its way.
        with contextlib.suppress(OSError, RuntimeError):
            await self.send_json({"type": kind, **fields})

    async def _hang_up(self) -> None:
        if not self._is_closed:
            self._is_closed = True
            with contextlib.suppress(OSError, RuntimeError):
                await self.close()


def _take_of(message: dict[str, Any]) -> tuple[Take, int]:
    """Reads a `begin`, and returns its dictation and the number of its first sample."""
    match message:
        case {"id": str(key), "rate": int(rate_hz), "engine": str(engine), "start": int(start)}:
            with contextlib.suppress(ValueError):
                if rate_hz in _RATES_HZ and 0 <= start < 2**53:
                    return Take(uuid.UUID(key), rate_hz, engine), start
    raise _malformed()


def _malformed() -> InputError:
    return InputError(_("The dictation is malformed."))
