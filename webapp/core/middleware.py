"""What every response needs: a security policy, and errors that name their cause."""

import errno

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from webapp.core.errors import disk_trouble, error_response
from webapp.core.refusals import refusal_response

# Nothing inline, and nothing from another site. Blobs are the voice that an admin tries out.
_POLICY = (
    "default-src 'self'; media-src 'self' blob:; "
    "object-src 'none'; base-uri 'none'; form-action 'self'"
)


def content_security_policy(ancestors: list[str]) -> str:
    """Return the policy header for a page that only the origins in `ancestors` may frame."""
    allowed = " ".join(ancestors) or "'none'"
    return f"{_POLICY}; frame-ancestors {allowed}"


class ContentSecurityPolicy(MiddlewareMixin):
    """Gives the site's security policy to each response that has none of its own."""

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        response.headers.setdefault("Content-Security-Policy", content_security_policy([]))
        return response


class Refusals(MiddlewareMixin):
    """Tells the user that a thing was deleted or is out of their reach."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return refusal_response(request, error)


class FullDisk(MiddlewareMixin):
    """Tells the user that the disk is full, rather than only that something went wrong."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not (isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT)):
            return None
        if "HX-Request" in request.headers:
            response = render(request, "_problems.html", {"problems": [disk_trouble(error)]})
            response["HX-Retarget"], response["HX-Reswap"] = "#main", "afterbegin"
            return response
        if "text/html" in request.headers.get("Accept", ""):
            return render(request, "error.html", {"problem": disk_trouble(error)}, status=507)
        return error_response(507, disk_trouble(error))
