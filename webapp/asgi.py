"""The site as an ASGI application: pages over HTTP, and calls and progress over WebSockets."""

import os
from typing import Any

from django.core.asgi import get_asgi_application
from django.urls import path, re_path

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "webapp.settings")
_pages = get_asgi_application()

# Consumers import models, which need Django to be set up first.
from channels.auth import AuthMiddlewareStack
from channels.routing import ProtocolTypeRouter, URLRouter
from channels.security.websocket import AllowedHostsOriginValidator, WebsocketDenier

from webapp.accounts.body_limit import limit_bodies
from webapp.calls.consumers import CallConsumer
from webapp.corpora.consumers import LiveConsumer
from webapp.switchboard.consumers import DeskConsumer
from webapp.transcripts.dictation.consumer import DictationConsumer

# Django's types know only of views.
socket_routes: list[Any] = [
    path("ws/call/<slug:domain>/", CallConsumer.as_asgi()),  # type: ignore[arg-type]
    path("ws/desk/", DeskConsumer.as_asgi()),  # type: ignore[arg-type]
    path("ws/dictation/<int:corpus_id>/", DictationConsumer.as_asgi()),  # type: ignore[arg-type]
    path("ws/live/", LiveConsumer.as_asgi()),  # type: ignore[arg-type]
    path("ws/live/<int:corpus_id>/", LiveConsumer.as_asgi()),  # type: ignore[arg-type]
    re_path("", WebsocketDenier.as_asgi()),  # type: ignore[arg-type]
]
_sockets = AllowedHostsOriginValidator(AuthMiddlewareStack(URLRouter(socket_routes)))

application = ProtocolTypeRouter({"http": limit_bodies(_pages), "websocket": _sockets})
