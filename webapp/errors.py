"""The engines' errors, in the user's language."""

from django.utils.translation import gettext
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer._errors import FileError


def explained(error: InputError) -> str:
    if not isinstance(error, FileError):
        return str(error)
    place = {"name": error.name, "line": error.line}
    where = _("%(name)s, line %(line)s") % place if error.line else error.name
    where += f", {error.cell}" if error.cell else ""
    return f"{where}: {gettext(error.problem) % error.fields}"
