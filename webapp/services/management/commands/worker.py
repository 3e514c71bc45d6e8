import signal
from typing import Any

from django.core.management import BaseCommand, CommandParser

from webapp.operations.live_site import running_as
from webapp.services.worker import QUEUES, child_worker


class Command(BaseCommand):
    help = "Run jobs for a site whose `serve` has --no-worker. It may be stopped at any time."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--queue", choices=QUEUES, help="default: both")

    def handle(self, *args: Any, queue: str | None, **options: Any) -> None:
        with running_as("worker"), child_worker([queue] if queue else QUEUES):
            signal.pause()
