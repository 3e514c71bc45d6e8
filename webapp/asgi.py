"""The site as an ASGI application: pages over HTTP, and calls and progress over WebSockets."""

import os

from django.core.asgi import get_asgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "webapp.settings")
_pages = get_asgi_application()

# Consumers import models, which need Django to be set up first.
from channels.routing import ProtocolTypeRouter  # noqa: E402

from webapp.body_limit import limit_bodies  # noqa: E402
from webapp.sockets import sockets  # noqa: E402

application = ProtocolTypeRouter({"http": limit_bodies(_pages), "websocket": sockets})
