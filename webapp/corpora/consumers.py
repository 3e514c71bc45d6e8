"""The socket that tells open pages when a job or a document changes."""

from typing import Any

from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncJsonWebsocketConsumer

from webapp.accounts.access import signed_in_user
from webapp.core.announcements import group_name
from webapp.corpora.access import corpora_of


class LiveConsumer(AsyncJsonWebsocketConsumer):
    """Forwards news of the user's own jobs and, if its path names a corpus, of that corpus.

    A message can be lost, so pages also ask `views.live` for the same news.
    """

    async def connect(self) -> None:
        self._user_id: int = getattr(self.scope["user"], "pk", None) or 0
        self._corpus_id = self.scope["url_route"]["kwargs"].get("corpus_id")
        if not await self._is_allowed():
            await self.close()
            return
        # Channels leaves these groups when the socket closes.
        self.groups = [group_name(user_id=self._user_id)]
        if self._corpus_id:
            self.groups.append(group_name(corpus_id=self._corpus_id))
        for group in self.groups:
            await self.channel_layer.group_add(group, self.channel_name)
        await self.accept()

    async def receive(
        self, text_data: str | None = None, bytes_data: bytes | None = None, **details: Any
    ) -> None:
        """Ignores whatever a page sends: pages only listen."""

    async def forward(self, event: dict[str, Any]) -> None:
        """Sends an announcement on, unless access was withdrawn since the socket opened."""
        if await self._is_allowed():
            await self.send_json(event["message"])
        else:
            await self.close()

    @database_sync_to_async
    def _is_allowed(self) -> bool:
        if not (user := signed_in_user(self.scope)):
            return False
        return self._corpus_id is None or corpora_of(user).filter(pk=self._corpus_id).exists()
