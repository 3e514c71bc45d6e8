"""The errors that the engines raise when the fault is in what they were given."""

from collections.abc import Mapping


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and is fit to show to a user."""

    #: The message's template and its fields, if a site may word it in the user's language.
    problem: str = ""
    fields: Mapping[str, object] = {}

    @classmethod
    def worded(cls, problem: str, **fields: object) -> "InputError":
        """Makes an error whose message a site can translate.

        `problem` is the English message, with a `%(name)s` placeholder for each of the `fields`.
        """
        error = cls(problem % fields)
        error.problem, error.fields = problem, fields
        return error


class FileError(InputError):
    """A fault in a file, and where in it the fault is.

    Its parts are kept apart, so that a site can word it in the user's language.
    """

    def __init__(
        self, name: object, problem: str, line_number: int = 0, cell: str = "", **fields: object
    ) -> None:
        self.name, self.line_number, self.cell = str(name), line_number, cell
        self.problem, self.fields = problem, fields
        line = f"line {line_number}" if line_number else ""
        where = ", ".join(filter(None, [self.name, line, cell]))
        super().__init__(f"{where}: {problem % fields}")
