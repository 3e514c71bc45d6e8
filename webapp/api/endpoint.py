"""What every endpoint shares: a token instead of a session, and errors as OpenAI words them."""

import functools
from collections.abc import Callable, Collection
from typing import Any

from django.core.files import File
from django.http import Http404, HttpRequest, HttpResponse
from django.utils import translation
from django.views.decorators.csrf import csrf_exempt

from recognizer import InputError
from webapp.accounts.models import ApiToken
from webapp.core.errors import error_response

_View = Callable[..., HttpResponse]


def endpoint(method: str) -> Callable[[_View], _View]:
    """Make a view answer one method, to the holder of a token, with its errors as JSON."""

    def decorate(view: _View) -> _View:
        @csrf_exempt
        @functools.wraps(view)
        @translation.override("en")
        def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
            if not (user := ApiToken.user_of(request)):
                response = error_response(
                    401, "Send a valid token as `Authorization: Bearer TOKEN`."
                )
                response["WWW-Authenticate"] = "Bearer"
                return response
            if request.method != method:
                return error_response(405, f"Use {method}.")
            request.user = user
            try:
                return view(request, **arguments)
            except InputError as error:
                return error_response(400, str(error))
            except Http404:
                return error_response(404, "There is no such thing, or it is not yours to see.")

        return guarded

    return decorate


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
