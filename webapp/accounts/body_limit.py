"""Refusing a request's body before it is received. Django spools all of it to disk first."""

import io
import json
from collections.abc import Awaitable, Callable
from importlib import import_module
from typing import Any

from channels.db import database_sync_to_async
from django.conf import settings
from django.contrib import auth
from django.core.handlers.asgi import ASGIRequest

from webapp.accounts.models import ApiToken

_Application = Callable[[Any, Any, Any], Awaitable[None]]


def limit_bodies(application: _Application) -> _Application:
    """Wrap an ASGI application, so that only people and programs it knows can send large bodies."""

    async def limited(scope: Any, receive: Any, send: Any) -> None:
        headers = dict(scope["headers"])
        declared = int(headers.get(b"content-length", 0))
        received = 0
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE or 0
        if (declared > limit or b"transfer-encoding" in headers) and await _is_known(scope):
            limit = settings.MAX_UPLOAD_BYTES

        async def counted() -> Any:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received <= limit:
                return message
            await _refuse(send, limit)
            return {"type": "http.disconnect"}

        if declared > limit:
            await _refuse(send, limit)
        else:
            await application(scope, counted, send)

    return limited


@database_sync_to_async
def _is_known(scope: Any) -> bool:
    request = ASGIRequest(scope, io.BytesIO())
    key = request.COOKIES.get(settings.SESSION_COOKIE_NAME)
    request.session = import_module(settings.SESSION_ENGINE).SessionStore(key)
    return bool(ApiToken.user_of(request)) or auth.get_user(request).is_authenticated


async def _refuse(send: Any, limit: int) -> None:
    unless = "" if limit == settings.MAX_UPLOAD_BYTES else " without a session or a token"
    error = {"message": f"A request may have up to {limit >> 20} MiB{unless}.", "type": "too_large"}
    headers = [(b"content-type", b"application/json")]
    await send({"type": "http.response.start", "status": 413, "headers": headers})
    await send({"type": "http.response.body", "body": json.dumps({"error": error}).encode()})
