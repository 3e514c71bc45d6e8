"""What the engines raise when the fault is in what they were given."""


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and is fit to show to a user."""
