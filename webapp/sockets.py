"""The WebSocket routes, as urls.py has the pages'."""

from typing import Any

from channels.auth import AuthMiddlewareStack
from channels.routing import URLRouter
from channels.security.websocket import AllowedHostsOriginValidator, WebsocketDenier
from django.urls import path, re_path

from webapp.calls.consumers import CallConsumer
from webapp.corpora.consumers import LiveConsumer
from webapp.switchboard.consumers import DeskConsumer

# Django's types know only of views.
_routes: list[Any] = [
    path("ws/call/<slug:domain>/", CallConsumer.as_asgi()),  # type: ignore[arg-type]
    path("ws/desk/", DeskConsumer.as_asgi()),  # type: ignore[arg-type]
    path("ws/live/", LiveConsumer.as_asgi()),  # type: ignore[arg-type]
    path("ws/live/<int:corpus_id>/", LiveConsumer.as_asgi()),  # type: ignore[arg-type]
    re_path("", WebsocketDenier.as_asgi()),  # type: ignore[arg-type]
]
sockets = AllowedHostsOriginValidator(AuthMiddlewareStack(URLRouter(_routes)))
