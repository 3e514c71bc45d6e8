"""A program that was written against a release keeps working."""

import importlib
import json
import runpy
from pathlib import Path

import pytest

from tests.production.released import surface

RELEASES = {
    path.stem: json.loads(path.read_text()) for path in Path(__file__).parent.glob("*.json")
}
each_release = pytest.mark.parametrize("released", RELEASES.values(), ids=RELEASES)


def broken_calls(before, now):
    """The ways in which a call that fitted the parameters `before` no longer fits."""
    by_name = {parameter["name"]: parameter for parameter in now}
    for place, old in enumerate(before):
        new = by_name.pop(old["name"], None)
        if new is None:
            yield f"{old['name']} is gone"
        elif "positional" in old["kind"] and now[place : place + 1] != [new]:
            yield f"{old['name']} has moved"
        elif new["kind"] not in (old["kind"], "positional_or_keyword"):
            yield f"{old['name']} is passed differently"
        elif "default" in old and new.get("default", "none") != old["default"]:
            yield f"{old['name']} has another default"
    for name, new in by_name.items():
        if "default" not in new and not new["kind"].startswith("var_"):
            yield f"{name} is now required"


def broken_uses(before, thing):
    now = surface.describe(thing)
    if before.get("value") != now.get("value"):
        yield "its value has changed"
    if "parameters" in before:
        yield from broken_calls(before["parameters"], now["parameters"])
    for name, parameters in before.get("members", {}).items():
        if name not in now["members"]:
            yield f"{name} is gone"
        elif parameters is not None:
            yield from (f"{name}: {how}" for how in broken_calls(parameters, now["members"][name]))
    if not set(now.get("must_implement", ())) <= set(before.get("must_implement", ())):
        yield "an implementation needs more methods"
    if not set(before.get("builtin_bases", ())) <= set(now.get("builtin_bases", ())):
        yield "it has lost a base class"


@each_release
def test_python_names_keep_their_signatures(released):
    broken = []
    for path, before in released["python"].items():
        package_name, _, name = path.rpartition(".")
        package = importlib.import_module(package_name)
        assert name in package.__all__
        broken += [f"{path}: {how}" for how in broken_uses(before, getattr(package, name))]
    assert broken == []


@pytest.mark.parametrize(
    ("changed", "is_broken"),
    [
        (lambda text, language="es", rate=1: None, False),
        (lambda text="", language="es": None, False),
        (lambda words, language="es": None, True),
        (lambda text, language="en": None, True),
        (lambda text, rate=1, language="es": None, True),
        (lambda text, *, language="es": None, True),
        (lambda text, language="es", *, rate: None, True),
    ],
)
def test_only_a_change_that_breaks_a_call_is_reported(changed, is_broken):
    before = surface.describe(lambda text, language="es": None)
    assert bool(list(broken_uses(before, changed))) == is_broken


@each_release
def test_commands_keep_their_flags(released):
    commands = surface.commands()
    for verb, before in released["commands"].items():
        now = commands[verb]
        for name, old in before.items():
            new = now[name]
            assert (new["values"], new["default"]) == (old["values"], old["default"]), (verb, name)
            assert not new["choices"] or set(old["choices"]) <= set(new["choices"]), (verb, name)
        required = [name for name in now if now[name]["is_required"]]
        assert required == [name for name in before if name in required], verb
        assert all(before[name]["is_required"] for name in required), verb


@each_release
def test_routes_are_kept(released):
    assert set(released["routes"]) - set(surface.routes()) == set()


# Each released variable, a value for it, and the Django setting that shows that value.
SETTINGS = [
    ("DATABASE_URL", "postgresql://localhost/films", "DATABASES", "films"),
    ("REDIS_URL", "redis://localhost:6390", "CHANNEL_LAYERS", "6390"),
    ("LOCUTORIO_CALLS_PER_ADDRESS", "7", "CALLS_PER_ADDRESS", "7"),
    ("LOCUTORIO_CALL_HOLD_SECONDS", "7", "CALL_HOLD_SECONDS", "7"),
    ("LOCUTORIO_DEBUG", "1", "DEBUG", "True"),
    ("LOCUTORIO_DEMO", "0", "LOADS_DEMO", "False"),
    ("LOCUTORIO_DOMAINS", "/srv/bikes:/srv/boats", "DOMAINS", "'boats'"),
    ("LOCUTORIO_HOME", "/srv/films", "MEDIA_ROOT", "/srv/films"),
    ("LOCUTORIO_HOSTS", "a.example,b.example", "ALLOWED_HOSTS", "'b.example'"),
    ("LOCUTORIO_HTTPS", "1", "SECURE_SSL_REDIRECT", "True"),
    ("LOCUTORIO_LANGUAGES", "ca,es", "CALL_LANGUAGES", "['ca', 'es']"),
    ("LOCUTORIO_LOG_FORMAT", "json", "LOGGING", "JsonFormatter"),
    ("LOCUTORIO_MAIL_FROM", "desk@a.example", "DEFAULT_FROM_EMAIL", "desk@a.example"),
    ("LOCUTORIO_MAX_CALLS", "7", "MAX_CALLS", "7"),
    ("LOCUTORIO_RING_SECONDS", "7", "RING_SECONDS", "7"),
    ("LOCUTORIO_S3_REGION", "eu-south-2", "_BUCKET", "eu-south-2"),
    ("LOCUTORIO_S3_URL", "https://key:secret@localhost/films", "STORAGES", "films"),
    ("LOCUTORIO_SAMPLES", "0", "LOADS_SAMPLES", "False"),
    ("LOCUTORIO_SECRET_KEY", "sesame", "SECRET_KEY", "sesame"),
    ("LOCUTORIO_SMTP_URL", "smtps://localhost", "EMAIL_PORT", "465"),
    ("LOCUTORIO_TIME_ZONE", "America/Lima", "TIME_ZONE", "America/Lima"),
    ("LOCUTORIO_WORKER_NICENESS", "7", "WORKER_NICENESS", "7"),
]


@pytest.mark.parametrize(("variable", "value", "setting", "shown"), SETTINGS)
@pytest.mark.filterwarnings("ignore:'webapp.settings' found in sys.modules")
def test_settings_keep_their_effect(monkeypatch, variable, value, setting, shown):
    assert shown not in repr(runpy.run_module("webapp.settings")[setting])
    monkeypatch.setenv(variable, value)
    assert shown in repr(runpy.run_module("webapp.settings")[setting])
