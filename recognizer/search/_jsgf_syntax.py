"""Parses JSGF text into rules."""

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from recognizer import InputError


@dataclass(frozen=True)
class Reference:
    """The use of another rule, as in `<name>`."""

    rule: str
    line_number: int


@dataclass(frozen=True)
class Series:
    """Parts that are said one after another."""

    parts: tuple["Expansion", ...]


@dataclass(frozen=True)
class Choice:
    """Options of which one is said."""

    #: Each with its weight.
    options: tuple[tuple["Expansion", float], ...]


@dataclass(frozen=True)
class Repetition:
    """A part that is said one or more times."""

    part: "Expansion"


Expansion = str | Reference | Series | Choice | Repetition
NOTHING = Series(())


@dataclass
class Grammar:
    """The rules of one file, the names of the public ones, and the rules that it imports."""

    file_name: str
    rules: dict[str, Expansion] = field(default_factory=dict)
    public: list[str] = field(default_factory=list)
    imports: list[str] = field(default_factory=list)


class _Token(NamedTuple):
    kind: str
    text: str
    line_number: int


_TOKEN = re.compile(
    r"""(?P<skip>\s+|//[^\n]*|/\*.*?\*/|\{(?:\\.|[^\\}])*\}|\#(?i:JSGF)[^;\n]*;?)
    |<(?P<rule>[^<>\s]+)>
    |/\s*(?P<weight>[\d.]+(?:[eE][-+]?\d+)?)f?\s*/
    |"(?P<quoted>(?:\\.|[^\\"])*)"
    |(?P<sign>[;=|*+()\[\]])
    |(?P<word>[^\s;=|*+()\[\]<>{}/"]+)
    |(?P<stray>.)""",
    re.VERBOSE | re.DOTALL,
)


def _optional(part: Expansion) -> Choice:
    return Choice(((part, 1.0), (NOTHING, 1.0)))


def parse_grammar(text: str, file_name: str) -> Grammar:
    """Parses a whole grammar. Raises `InputError`, with the line, at the first fault."""
    return _Parser(text, file_name).grammar()


def parse_expansion(text: str, file_name: str) -> Expansion:
    """Parses the right-hand side of one rule."""
    return parse_grammar(f"<rule> = {text};", file_name).rules["rule"]


class _Parser:
    def __init__(self, text: str, file_name: str) -> None:
        self._file_name = file_name
        tokens, line = [], 1
        for match in _TOKEN.finditer(text):
            kind = str(match.lastgroup)
            if kind == "stray":
                raise InputError(f"{file_name}, line {line}: unmatched {match[0]!r}")
            if kind != "skip":
                tokens.append(_Token(match[0] if kind == "sign" else kind, match[kind], line))
            line += match[0].count("\n")
        self._ahead = [_Token("end", "the end of the file", line), *reversed(tokens)]

    def grammar(self) -> Grammar:
        grammar = Grammar(self._file_name)
        while self._ahead[-1].kind != "end":
            if self._accept("word", "grammar"):
                self._expect("word", "the grammar's name")
            elif self._accept("word", "import"):
                grammar.imports.append(self._expect("rule", "a <rule> to import").text)
            else:
                self._rule(grammar)
            self._expect(";", "';'")
        return grammar

    def _rule(self, grammar: Grammar) -> None:
        is_public = self._accept("word", "public")
        name = self._expect("rule", "a <rule>")
        if name.text in grammar.rules:
            raise self._error(name, f"<{name.text}> is defined twice")
        self._expect("=", "'='")
        grammar.rules[name.text] = self._choice()
        if is_public:
            grammar.public.append(name.text)

    def _choice(self) -> Expansion:
        options = [self._option()]
        while self._accept("|"):
            options.append(self._option())
        return Choice(tuple(options))

    def _option(self) -> tuple[Expansion, float]:
        weight = 1.0
        if token := self._accept("weight"):
            is_number = re.fullmatch(r"(\d+\.?\d*|\.\d+)([eE].*)?", token.text)
            if not is_number or math.isinf(weight := float(token.text)):
                raise self._error(token, f"/{token.text}/ is not a weight")
        parts = [self._item()]
        while self._ahead[-1].kind in ("word", "quoted", "rule", "(", "["):
            parts.append(self._item())
        return Series(tuple(parts)), weight

    def _item(self) -> Expansion:
        item: Expansion
        if self._accept("("):
            item = self._choice()
            self._expect(")", "')'")
        elif self._accept("["):
            item = _optional(self._choice())
            self._expect("]", "']'")
        elif token := self._accept("rule"):
            item = Reference(token.text, token.line_number)
        elif token := self._accept("quoted"):
            item = Series(tuple(re.sub(r"\\(.)", r"\1", token.text).split()))
        else:
            item = self._expect("word", "a word, a <rule> or a group").text
        while token := self._accept("+") or self._accept("*"):
            item = Repetition(item) if token.kind == "+" else _optional(Repetition(item))
        return item

    def _accept(self, kind: str, text: str | None = None) -> _Token | None:
        token = self._ahead[-1]
        return self._ahead.pop() if token.kind == kind and text in (None, token.text) else None

    def _expect(self, kind: str, description: str) -> _Token:
        if token := self._accept(kind):
            return token
        found = self._ahead[-1]
        raise self._error(found, f"expected {description}, and found {found.text!r}")

    def _error(self, token: _Token, problem: str) -> InputError:
        return InputError(f"{self._file_name}, line {token.line_number}: {problem}")
