"""Loading the `actions.py` of a domain's folder."""

import importlib.util
import sys
from pathlib import Path

from dialogue.management._form import Actions
from recognizer import InputError


def load_actions(folder: Path) -> type[Actions]:
    """Imports the folder's `actions.py`, and returns its one subclass of `Actions`."""
    file = folder / "actions.py"
    if not file.is_file():
        raise InputError(f"{folder}: has no {file.name}")
    spec = importlib.util.spec_from_file_location(f"{folder.name}_actions", file)
    assert spec
    assert spec.loader
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    found = [each for each in Actions.__subclasses__() if each in vars(module).values()]
    if len(found) != 1:
        raise InputError(f"{file}: should define one subclass of Actions")
    return found[0]
