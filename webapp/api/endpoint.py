"""What every endpoint shares: a token instead of a session, and errors as OpenAI words them."""

import functools
from collections.abc import Callable, Collection, Coroutine
from typing import Any

from asgiref.sync import iscoroutinefunction, sync_to_async
from django.core.files import File
from django.db import connection
from django.http import Http404, HttpRequest, HttpResponseBase
from django.utils import translation
from django.views.decorators.csrf import csrf_exempt

from recognizer import InputError
from webapp.accounts.models import ApiToken
from webapp.core.errors import error_response

_View = Callable[..., Coroutine[Any, Any, HttpResponseBase]]


def endpoint(method: str) -> Callable[[Callable[..., Any]], _View]:
    """Make a view answer one method, to the holder of a token, with its errors as JSON.

    A view that waits should be asynchronous, since only then is it stopped when its client leaves.
    """

    def decorate(view: Callable[..., Any]) -> _View:
        answer: _View = view if iscoroutinefunction(view) else sync_to_async(view)

        @csrf_exempt
        @functools.wraps(view)
        async def guarded(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
            if not (user := await sync_to_async(ApiToken.user_of)(request)):
                response = error_response(
                    401, "Send a valid token as `Authorization: Bearer TOKEN`."
                )
                response["WWW-Authenticate"] = "Bearer"
                return response
            if request.method != method:
                return error_response(405, f"Use {method}.")
            request.user = user
            try:
                with translation.override("en"):
                    return await answer(request, **arguments)
            except InputError as error:
                return error_response(400, str(error))
            except Http404:
                return error_response(404, "There is no such thing, or it is not yours to see.")

        return guarded

    return decorate


def release_database() -> None:
    """Close this request's connection before a long wait. Django opens another if it needs one."""
    if not connection.in_atomic_block:
        connection.close()


def sent_file(request: HttpRequest) -> File[Any]:
    """Return the request's uploaded `file`, or refuse the request."""
    if (file := request.FILES.get("file")) is None:
        raise InputError("Send the audio as the multipart field `file`.")
    return file


def one_of(value: object, name: str, choices: Collection[str]) -> str:
    """Return the value of the field `name` if it is among `choices`, or refuse the request."""
    if not (isinstance(value, str) and value in choices):
        raise InputError(f"`{name}` must be one of: {', '.join(choices)}.")
    return value
