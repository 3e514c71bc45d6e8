"""Other people's packages, laid out as pip would install them."""

import contextlib
import os
import re
import shutil
import tomllib
from pathlib import Path

import pytest

from dialogue.definition import SHIPPED_DOMAINS
from recognizer import _registry

ROOT = Path(__file__).parents[1]


def install(path, name, entry_points, files=()):
    """`entry_points` has each group's names and targets, and `files` each path's text."""
    groups = (
        f"[{group}]\n" + "".join(f"{key} = {target}\n" for key, target in entries.items())
        for group, entries in entry_points.items()
    )
    metadata = {
        f"{name}-1.0.dist-info/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: 1.0\n",
        f"{name}-1.0.dist-info/entry_points.txt": "\n".join(groups),
    }
    for relative, text in (metadata | dict(files)).items():
        (path / relative).parent.mkdir(parents=True, exist_ok=True)
        (path / relative).write_text(text)


def install_acme(path):
    """The package of docs/extending.md, with the domain of docs/domains.md.

    Its Galician is Spanish but for the greeting, so that no model needs training.
    """
    files = dict(re.findall(r"```\w+\n# (\S+)\n(.*?)```", _page("extending"), re.S))
    walk_through = dict(reversed(re.findall(r"```(\w+)\n(.*?)```", _page("domains"), re.S)))
    files |= {
        "acme/__init__.py": "",
        "acme/bikes/__init__.py": "",
        "acme/bikes/es.yaml": walk_through["yaml"],
        "acme/bikes/actions.py": walk_through["python"],
        "acme/galician/domains/bikes/gl.yaml": walk_through["yaml"].replace("Hola,", "Ola,"),
    }
    for file in (SHIPPED_DOMAINS / "common").glob("es*.yaml"):
        files[f"acme/galician/domains/common/gl{file.name[2:]}"] = file.read_text()
    project = tomllib.loads(files.pop("pyproject.toml"))["project"]
    install(path, project["name"], project["entry-points"], files)
    shutil.copytree(ROOT / "recognizer/speech/shipped/ngram-es", path / "acme/galician/ngram")


def search_path(path):
    """The PYTHONPATH of a process that is to find what is installed in `path`."""
    return os.pathsep.join([str(path), str(ROOT)])


@contextlib.contextmanager
def discovered(path, *registries):
    """Have this process find what is installed in `path`, and forget it afterwards."""
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(path)
        for registry in registries:
            patch.setattr(registry, "_outcomes", {})
            patch.setattr(registry, "_engines", {}, raising=False)
        _registry._installed.cache_clear()
        try:
            yield
        finally:
            _registry._installed.cache_clear()


def _page(name):
    return (ROOT / f"docs/{name}.md").read_text()
