"""What the engines raise when the fault is in what they were given."""


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and is fit to show to a user."""


class FileError(InputError):
    """A fault in a file. Its parts are kept, so that a site can word it in the user's language."""

    def __init__(self, name: object, problem: str, line: int = 0, **fields: object) -> None:
        self.name, self.problem, self.line, self.fields = str(name), problem, line, fields
        super().__init__(f"{name}{f', line {line}' if line else ''}: {problem % fields}")
