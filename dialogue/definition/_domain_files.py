"""Reading a domain's folder: its files for one language, over those that all domains share."""

import functools
import json
from pathlib import Path
from typing import Any

import jsonschema
import yaml

from dialogue.definition._domain import Domain
from recognizer import InputError
from recognizer.files import read_text
from recognizer.language import LANGUAGES, get_language

SHIPPED_DOMAINS = Path(__file__).parents[1] / "domains"
_SCHEMA = Path(__file__).parents[1] / "domain.schema.json"


@functools.cache
def load_domain(folder: Path, language_code: str) -> Domain:
    """The files are `es.yaml` and any `es-*.yaml`, for Spanish."""
    language = get_language(language_code)
    content: dict[str, Any] = {}
    for each in (SHIPPED_DOMAINS / "common", folder):
        for file in [each / f"{language.code}.yaml", *sorted(each.glob(f"{language.code}-*.yaml"))]:
            content = _merged(content, _checked(file))
    return Domain(folder, language, content)


def languages_of(folder: Path) -> list[str]:
    """The codes of those that the domain has files for."""
    return [code for code in LANGUAGES if (folder / f"{code}.yaml").is_file()]


@functools.cache
def _checked(file: Path) -> Any:
    try:
        content = yaml.load(read_text(file), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.YAMLError as error:
        raise InputError(f"{file}: {error}") from None
    validator = jsonschema.Draft202012Validator(json.loads(_SCHEMA.read_bytes()))
    if fault := jsonschema.exceptions.best_match(validator.iter_errors(content)):
        raise InputError(f"{file}, at {fault.json_path}: {fault.message}")
    return content


def _merged(earlier: Any, later: Any) -> Any:
    """Lists add up, and anything else is replaced."""
    if isinstance(earlier, dict) and isinstance(later, dict):
        return earlier | {key: _merged(earlier.get(key), value) for key, value in later.items()}
    return earlier + later if isinstance(earlier, list) and isinstance(later, list) else later
