from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from recognizer import FileError, InputError
from webapp.core.command import EngineCommand


class Command(EngineCommand):
    help = "Find the shot changes of videos."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("videos", nargs="+", metavar="VIDEO")
        parser.add_argument(
            "--method", default="default", help="or abejon-mateos-and, abejon-mateos-or"
        )
        parser.add_argument("--sensitivity", type=float, default=0.5, help="from 0.05 to 0.95")
        parser.add_argument("--model", type=Path, metavar="M", help="a shot model's folder")

    def handle(
        self, *args: Any, videos: list[str], method: str, sensitivity: float, **options: Any
    ) -> None:
        from recognizer.shots import (
            DETECTION_METHODS,
            SHIPPED_SHOT_MODEL,
            VideoTrack,
            analyse,
            boundary_as_json,
            load_shot_model,
        )

        if method not in DETECTION_METHODS:
            raise CommandError(f"--method is one of {', '.join(DETECTION_METHODS)}.")
        if not 0.05 <= sensitivity <= 0.95:
            raise CommandError("--sensitivity is from 0.05 to 0.95.")
        model = load_shot_model(options["model"] or SHIPPED_SHOT_MODEL)
        for name in videos:
            try:
                with open(name, "rb") as file:
                    track = VideoTrack(file, name)
                    analysis, is_damaged = analyse(track, method, model=model), track.is_damaged
            except (InputError, OSError) as error:
                if isinstance(error, OSError):
                    error = FileError(name, "cannot be read (%(reason)s)", reason=error.strerror)
                self.report_failure(error, {"file": name, "boundaries": []})
                continue
            found = [
                boundary_as_json(each, analysis.seconds)
                for each in analysis.boundaries(sensitivity)
            ]
            result = {
                "file": name,
                "boundaries": found,
                "frames": len(analysis.seconds),
                "model": analysis.version,
            }
            if is_damaged:
                result["warning"] = (
                    "cut short or damaged; these are the changes in what could be read"
                )
                self.stderr.write(f"{name}: {result['warning']}")
            row = "{seconds:10.3f} s  {kind:8}  frames {start_frame} to {end_frame}"
            self.report(result, "\n".join([name, *(row.format(**each) for each in found)]))
