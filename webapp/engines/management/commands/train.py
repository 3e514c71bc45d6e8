from pathlib import Path
from typing import Any

import platformdirs
from django.conf import settings
from django.core.management import CommandError, CommandParser
from django.utils.module_loading import import_string

from webapp.engines.command import EngineCommand


class Command(EngineCommand):
    help = "Make a model from the training rows of corpora: see docs/models.md."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "recipe",
            choices=[
                "speech",
                "voice",
                "ngram",
                "handwriting",
                "letters",
                "understanding",
                "manager",
            ],
        )
        parser.add_argument("corpora", nargs="+", type=Path, metavar="CORPUS")
        parser.add_argument("-o", "--output", type=Path, required=True, metavar="MODEL")
        speech = parser.add_argument_group("the speech and handwriting recipes")
        speech.add_argument("--whisper", type=Path, metavar="FOLDER", help="the teacher's encoder")
        speech.add_argument("--minutes", type=float, default=90, help="default: %(default)s")
        speech.add_argument("--teacher-minutes", type=float, default=7, help="default: %(default)s")
        speech.add_argument("--start-from", type=Path, metavar="MODEL")
        speech.add_argument("--validate-on", nargs="+", default=[], metavar="PERSON")
        speech.add_argument("--threads", type=int, default=1)
        speech.add_argument("--cache", type=Path, default=platformdirs.user_cache_path("locutorio"))

    def handle(
        self, *args: Any, recipe: str, corpora: list[Path], output: Path, **options: Any
    ) -> None:
        if recipe == "speech":
            self._train_speech(corpora, output, options)
        elif recipe == "handwriting":
            from recognizer.handwriting.training._recipe import HandwritingRecipe

            HandwritingRecipe(
                corpora,
                cache=options["cache"],
                minutes=options["minutes"],
                validation_writers=options["validate_on"],
                start_from=options["start_from"],
                threads=options["threads"],
            ).train(output)
        elif recipe in ("understanding", "manager"):
            self._train_dialogue(recipe, corpora[0], options["language"], output)
        elif recipe == "letters":
            from recognizer.handwriting.training._letter_ngram import train_letter_ngram

            train_letter_ngram(corpora, options["language"], output, options["validate_on"])
        elif recipe == "voice":
            from tts.building._build import build_voice

            build_voice(corpora, output)
        else:
            from recognizer.language import get_language
            from recognizer.speech.training._general_ngram import train_general_ngram

            train_general_ngram(corpora, get_language(options["language"]), output)
        self.report({"model": str(output)}, str(output))

    def _train_dialogue(self, recipe: str, folder: Path, language: str, output: Path) -> None:
        """These take a domain's folder in place of a corpus."""
        from dialogue._domain_files import load_domain
        from dialogue.management._training import train_manager
        from dialogue.understanding._models import train_understanding

        if recipe == "understanding":
            train_understanding(load_domain(folder, language), output)
        elif folder.name in settings.CALL_LINES:
            scenarios = import_string(f"dialogue.domains.{folder.name}._scenarios.scenario")
            train_manager(scenarios).save(output)
        else:
            raise CommandError(f"Callers are simulated only for: {', '.join(settings.CALL_LINES)}.")

    def _train_speech(self, corpora: list[Path], output: Path, options: dict[str, Any]) -> None:
        if not (options["whisper"] and (options["whisper"] / "model.bin").exists()):
            raise CommandError("This recipe needs --whisper: a CTranslate2 Whisper model's folder.")
        from recognizer.speech.training._recipe import SpeechRecipe

        SpeechRecipe(
            corpora,
            whisper=options["whisper"],
            cache=options["cache"],
            minutes=options["minutes"],
            teacher_minutes=options["teacher_minutes"],
            validation_speakers=options["validate_on"],
            start_from=options["start_from"],
            threads=options["threads"],
        ).train(output)
