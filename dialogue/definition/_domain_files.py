"""Reading a domain's folder: its files for one language, over those that all domains share."""

import functools
import json
import logging
from pathlib import Path
from typing import Any

import jsonschema
import yaml

from dialogue.definition._domain import Domain
from recognizer import InputError
from recognizer.files import read_text
from recognizer.language import LANGUAGES, Language, get_language
from recognizer.speech.models import general_ngram

SHIPPED_DOMAINS = Path(__file__).parents[1] / "domains"
_SCHEMA = Path(__file__).parents[1] / "domain.schema.json"

log = logging.getLogger(__name__)


@functools.cache
def load_domain(folder: Path, language_code: str) -> Domain:
    """Read a domain in one language. The files are `es.yaml` and any `es-*.yaml`, for Spanish."""
    language = get_language(language_code)
    content: dict[str, Any] = {}
    for each in (SHIPPED_DOMAINS / "common", folder):
        main = _main_file(each, language)
        for file in [main, *sorted(main.parent.glob(f"{language.code}-*.yaml"))]:
            content = _merged(content, _checked(file))
    return Domain(folder, language, content)


def languages_of(folder: Path) -> list[str]:
    """Lists the codes of the languages that a domain has files for."""
    return [
        code
        for code, language in LANGUAGES.load_all().items()
        if _main_file(folder, language).is_file()
        and (not language.data_folder or _is_usable(folder, language))
    ]


def _main_file(folder: Path, language: Language) -> Path:
    """Returns a language's file: the domain's own, or a translation from another package."""
    own = folder / f"{language.code}.yaml"
    translation = language.data_path(f"domains/{folder.name}", folder) / own.name
    return own if own.is_file() else translation


@functools.cache
def _is_usable(folder: Path, language: Language) -> bool:
    """Calls try each of their line's languages, so one package's faulty files would stop all."""
    try:
        load_domain(folder, language.code)
        general_ngram(language)
    except (InputError, KeyError) as error:
        log.error("The domain %s is not offered in %r: %s", folder.name, language.code, error)
        return False
    return True


@functools.cache
def _checked(file: Path) -> Any:
    """Reads one YAML file, and checks it against the schema."""
    try:
        content = yaml.load(read_text(file), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.YAMLError as error:
        raise InputError(f"{file}: {error}") from None
    validator = jsonschema.Draft202012Validator(json.loads(_SCHEMA.read_bytes()))
    if fault := jsonschema.exceptions.best_match(validator.iter_errors(content)):
        raise InputError(f"{file}, at {fault.json_path}: {fault.message}")
    return content


def _merged(earlier: Any, later: Any) -> Any:
    """Lays one file's content over another's. Lists add up, and anything else is replaced."""
    if isinstance(earlier, dict) and isinstance(later, dict):
        return earlier | {key: _merged(earlier.get(key), value) for key, value in later.items()}
    return earlier + later if isinstance(earlier, list) and isinstance(later, list) else later
