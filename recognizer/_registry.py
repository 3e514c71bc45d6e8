"""Finding engines, languages and domains by name, whether they are ours or another package's."""

import contextlib
import functools
import importlib.metadata
import logging
import pkgutil
import threading
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Generic, TypeVar

from recognizer._errors import InputError

_Thing = TypeVar("_Thing")
_Engine = TypeVar("_Engine")

log = logging.getLogger(__name__)


class PluginError(InputError):
    """Something that another package registered cannot be used. The message says what and why."""


class Registry(Generic[_Thing]):
    """The things of one kind, by name. Nothing is imported until it is loaded.

    Other packages add theirs as entry points in `group`. They cannot take a built-in name, and a
    name that two of them claim goes to neither, so the order of installation decides nothing.
    """

    def __init__(
        self,
        kind: str,
        group: str,
        built_in: Mapping[str, str],
        accept: Callable[[str, Any], _Thing],
    ) -> None:
        """`built_in` gives each of our own as `module:attribute`, which is how entry points do.

        `accept` takes a name and the object that was imported for it. It returns the thing to
        hand out, or raises an error that says what is wrong with the object.
        """
        self.kind = kind
        self.group = group
        self._built_in = built_in
        self._accept = accept
        self._outcomes: dict[str, _Thing | PluginError] = {}

    def __contains__(self, name: str) -> bool:
        return name in self._built_in or bool(self._claims(name))

    def names(self) -> list[str]:
        """List every name, ours first. A plug-in's is listed even if it would fail to load."""
        added = sorted(entry.name for entry in _entry_points(self.group))
        return list(dict.fromkeys([*self._built_in, *added]))

    def load(self, name: str) -> _Thing:
        """Import the thing of that name, once, and return it."""
        if name not in self._outcomes:
            self._outcomes[name] = self._imported(name)
        if isinstance(outcome := self._outcomes[name], PluginError):
            raise PluginError(*outcome.args) from outcome.__cause__
        return outcome

    def load_all(self) -> dict[str, _Thing]:
        """Return everything that loads, by name. `problems` explains what is left out."""
        loaded = {}
        for name in self.names():
            with contextlib.suppress(PluginError):
                loaded[name] = self.load(name)
        return loaded

    def problems(self) -> list[str]:
        """Load everything, and return a sentence for each plug-in that cannot be used."""
        problems = []
        for name in self.names():
            if name in self._built_in and (claims := self._claims(name)):
                problems.append(
                    f"The {self.kind} {name!r} of {_packages(claims)} is ignored, "
                    "because a built-in one has that name."
                )
            try:
                self.load(name)
            except PluginError as error:
                problems.append(str(error))
        return problems

    def _claims(self, name: str) -> list[importlib.metadata.EntryPoint]:
        return [entry for entry in _entry_points(self.group) if entry.name == name]

    def _imported(self, name: str) -> _Thing | PluginError:
        if name in self._built_in:
            return self._accept(name, pkgutil.resolve_name(self._built_in[name]))
        if not (claims := self._claims(name)):
            known = ", ".join(self.names())
            raise InputError(f"There is no {self.kind} named {name!r}. Choose from: {known}.")
        if len(claims) > 1:
            return PluginError(
                f"The {self.kind} {name!r} is refused, because {_packages(claims)} "
                "each register that name. Uninstall all but one."
            )
        try:
            return self._accept(name, claims[0].load())
        except (Exception, SystemExit) as cause:
            error = PluginError(
                f"The {self.kind} {name!r} of {_packages(claims)} cannot be loaded "
                f"({_reason(cause)})."
            )
            error.__cause__ = cause
            return error


class EngineRegistry(Registry[Callable[[str], _Engine]]):
    """A registry of engines. Each entry is a function or a class that takes a language's code.

    It returns the engine for that language, or raises `InputError` if it has none.
    """

    def __init__(
        self, kind: str, group: str, built_in: Mapping[str, str], members: Sequence[str]
    ) -> None:
        """`members` are the attributes that every engine of this kind must have."""
        super().__init__(kind, group, built_in, _callable)
        self._members = members
        self._engines: dict[tuple[str, str], _Engine] = {}
        # An engine may be large, so two threads must not each make one. It may open another.
        self._opening = threading.RLock()

    def open(self, name: str, language: str) -> _Engine:
        """Return the named engine for a language's code. It is made once, and then shared."""
        if (name, language) not in self._engines:
            with self._opening:
                if (name, language) not in self._engines:
                    self._engines[name, language] = self._made(name, language)
        return self._engines[name, language]

    def _made(self, name: str, language: str) -> _Engine:
        make = self.load(name)
        if name in self._built_in:
            return make(language)
        try:
            engine = make(language)
            if missing := [member for member in self._members if not hasattr(engine, member)]:
                raise InputError(f"it has no {', '.join(missing)}")
        except (Exception, SystemExit) as cause:
            # Whoever sent a recording may read this, so a site words it in their language.
            raise PluginError.worded(
                "The engine “%(name)s” of %(package)s does not start in “%(code)s” (%(reason)s).",
                name=name,
                package=_packages(self._claims(name)),
                code=language,
                reason=_reason(cause),
            ) from cause
        return engine


def _callable(name: str, thing: Any) -> Any:
    if not callable(thing):
        raise InputError("it is neither a function nor a class")
    return thing


def _entry_points(group: str) -> importlib.metadata.EntryPoints:
    return _installed().select(group=group)


@functools.cache
def _installed() -> importlib.metadata.EntryPoints:
    """Read our entry points from every installed package. A built-in name never waits for this."""
    found: dict[str, list[importlib.metadata.EntryPoint]] = {}
    for package in importlib.metadata.distributions():
        try:
            if ours := [e for e in package.entry_points if e.group.startswith("locutorio.")]:
                # A package that is on the path twice counts once, as it does for `import`.
                found.setdefault(package.name, ours)
        except (TypeError, ValueError):
            log.warning("The package %s has entry points that cannot be read.", package.name)
    return importlib.metadata.EntryPoints(entry for ours in found.values() for entry in ours)


def _reason(cause: BaseException) -> str:
    return str(cause) if isinstance(cause, InputError) else f"{type(cause).__name__}: {cause}"


def _packages(claims: Sequence[importlib.metadata.EntryPoint]) -> str:
    return " and ".join(sorted(entry.dist.name if entry.dist else entry.value for entry in claims))
