import dataclasses
from pathlib import Path
from typing import Any

import platformdirs
from django.core.management import CommandParser

from webapp.core.command import EngineCommand
from webapp.training.recipes import LOSSES, MATRICES, RECIPES, Run


class Command(EngineCommand):
    help = "Make a model from the training rows of corpora: see docs/training.md."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        add = parser.add_argument
        add("recipe", choices=RECIPES)
        add("corpora", nargs="+", type=Path, metavar="CORPUS")
        add("-o", "--output", type=Path, required=True, metavar="MODEL")
        add("--start-from", type=Path, metavar="MODEL")
        add("--cache", type=Path, default=platformdirs.user_cache_path("locutorio"))
        add("--epochs", type=int, help=f"of hybrid and finetune; default: {Run.epochs}")
        add("--seed", type=int, help="of hybrid and finetune")
        add("--loss", choices=LOSSES, help="of hybrid")
        add("--matrix", choices=MATRICES, help="of mllr")
        add("--unsupervised", action="store_true", help="mllr ignores the corpus's text")
        add("--order", type=int, choices=range(1, 6), help=f"of ngram; default: {Run.order}")
        add("--domain", help="of calls")
        add(
            "--minutes",
            type=float,
            help=f"of speech, handwriting and shots; default: {Run.minutes}",
        )
        add("--validate-on", nargs="+", metavar="PERSON", help="of speech, handwriting and letters")
        add("--whisper", type=Path, metavar="FOLDER", help="of speech: the teacher's encoder")
        add("--teacher-minutes", type=float, help=f"of speech; default: {Run.teacher_minutes}")
        add("--keep", type=float, metavar="SHARE", help="of speech: of the weights it starts from")
        add("--threads", type=int, help="of speech and handwriting")

    def handle(self, *args: Any, recipe: str, **options: Any) -> None:
        names = (field.name for field in dataclasses.fields(Run))
        run = Run(**{name: options[name] for name in names if options[name] is not None})
        RECIPES[recipe](run)
        self.report({"model": str(run.output)}, str(run.output))
