"""Describes what programs can rely on: Python names, commands and routes.

At a release, `python -m tests.production.released.surface > COMMIT.json` writes the description
that is kept beside this file. `test_surface.py` checks today's code against every one of them.
"""

import argparse
import ast
import dataclasses
import importlib
import inspect
import json
import os
import re

import django
from django.core.management import get_commands, load_command_class
from django.urls import URLResolver, get_resolver

PROMISED_PACKAGES = (
    "dialogue",
    "dialogue.domains.cinema",
    "dialogue.domains.reception",
    "recognizer",
    "recognizer.language",
    "recognizer.search",
    "recognizer.speech",
    "tts",
)
_OUR_PACKAGES = ("dialogue", "recognizer", "tts")
_PLAIN_TYPES = (bool, int, float, str, type(None))


def parameters_of(function):
    """Each public parameter's name and kind, and its default where it has one."""
    described = []
    for parameter in inspect.signature(function).parameters.values():
        if parameter.name.startswith("_"):
            continue
        entry = {"name": parameter.name, "kind": parameter.kind.name.lower()}
        if parameter.default is not parameter.empty:
            is_plain = isinstance(parameter.default, _PLAIN_TYPES)
            entry["default"] = parameter.default if is_plain else "..."
        described.append(entry)
    return described


def describe(thing):
    """A function's parameters, a class's constructor and members, or a constant's value."""
    if inspect.isclass(thing):
        return _describe_class(thing)
    if callable(thing):
        return {"parameters": parameters_of(thing)}
    return {"value": thing}


def _describe_class(cls):
    ours = [base for base in cls.__mro__ if base.__module__.startswith(_OUR_PACKAGES)]
    members = {}
    for base in reversed(ours):
        for name, member in vars(base).items():
            is_method = inspect.isfunction(member) or isinstance(member, classmethod | staticmethod)
            members[name] = parameters_of(getattr(cls, name)) if is_method else None
        members |= dict.fromkeys(_attributes_set_by(base) - set(members))
    if dataclasses.is_dataclass(cls):
        members |= dict.fromkeys(field.name for field in dataclasses.fields(cls))
    described = {
        "members": {name: each for name, each in sorted(members.items()) if name[0] != "_"},
        "must_implement": _abstract_members(cls, members),
        "builtin_bases": [base.__name__ for base in cls.__mro__ if base.__module__ == "builtins"],
    }
    if not getattr(cls, "_is_protocol", False) and any("__init__" in vars(base) for base in ours):
        described["parameters"] = parameters_of(cls)
    return described


def _attributes_set_by(cls):
    """The names that the class's own code assigns on `self`."""
    return {
        node.attr
        for node in ast.walk(ast.parse(inspect.getsource(cls)))
        if isinstance(node, ast.Attribute)
        and isinstance(node.ctx, ast.Store)
        and ast.unparse(node.value) == "self"
    }


def _abstract_members(cls, members):
    """What an outsider's implementation has to define. A new one would break it."""
    if getattr(cls, "_is_protocol", False):
        return sorted(name for name in members if name[0] != "_")
    return sorted(getattr(cls, "__abstractmethods__", ()))


def python_names():
    packages = map(importlib.import_module, PROMISED_PACKAGES)
    return {
        f"{package.__name__}.{name}": describe(getattr(package, name))
        for package in packages
        for name in package.__all__
    }


def commands():
    """Each of our verbs, with its arguments. A verb's own verbs follow its name."""
    described = {}
    for verb, app in sorted(get_commands().items()):
        if app.startswith("webapp") and verb != "makemessages":
            parser = load_command_class(app, verb).create_parser("locutorio", verb)
            described |= _arguments(verb, parser)
    return described


def _arguments(verb, parser):
    described = {verb: {}}
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, inner in action.choices.items():
                described |= _arguments(f"{verb} {name}", inner)
            continue
        for name in action.option_strings or [action.dest]:
            described[verb][name] = {
                "values": action.nargs,
                "is_required": action.required,
                "default": action.default if isinstance(action.default, _PLAIN_TYPES) else "...",
                "choices": action.choices and [str(choice) for choice in action.choices],
            }
    return described


def routes():
    """The paths of pages and sockets, with the type of each value, but for Django's admin."""
    from webapp.asgi import socket_routes

    found = {*_paths(get_resolver().url_patterns), *_paths(socket_routes)}
    return sorted({re.sub(r"<(\w+):\w+>", r"<\1>", path) for path in found})


def _paths(patterns, prefix="/"):
    for entry in patterns:
        path = prefix + str(entry.pattern)
        if not isinstance(entry, URLResolver):
            yield path
        elif entry.namespace != "admin":
            yield from _paths(entry.url_patterns, path)


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    surface = {"python": python_names(), "commands": commands(), "routes": routes()}
    print(json.dumps(surface, ensure_ascii=False, indent=1))
