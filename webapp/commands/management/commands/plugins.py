from typing import Any

from django.core.management import CommandError, CommandParser

from webapp.core.command import EngineCommand


class Command(EngineCommand):
    help = "List the engines, languages and domains that are installed, and any that fail to load."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--json", action="store_true", help="print one object for each kind")

    def handle(self, *args: Any, **options: Any) -> None:
        from webapp.registry import plugins

        for registry in plugins.REGISTRIES:
            names = list(registry.load_all())
            self.report(
                {"kind": registry.kind, "names": names}, f"{registry.kind}: {', '.join(names)}"
            )
        if problems := plugins.problems():
            raise CommandError("\n".join(["Some things cannot be used.", *problems]))
