"""Fine-tuning the line model on a manuscript's approved lines."""

import shutil
import tempfile
from pathlib import Path

import torch
from django.core.files.base import ContentFile

from recognizer.handwriting.training import LearnedHand, TranscribedLine, learn_hand
from recognizer.learning import watched_by
from webapp.core.storage import replace_file
from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress
from webapp.manuscripts import reading
from webapp.manuscripts.jobs.pages import ManuscriptStage
from webapp.manuscripts.shapes import shape_of
from webapp.registry import live

_MAX_LINES = 2000


class LearnHand(ManuscriptStage[LearnedHand]):
    """Trains a model on this hand, and keeps it if it reads the held-back lines better."""

    weight = 6

    def work(self, part: Part, progress: Progress) -> LearnedHand:
        torch.set_num_threads(1)
        lines: list[TranscribedLine] = []
        for page in self.manuscript.pages.all():
            approved = page.text_lines().filter(status=Segment.Status.APPROVED).exclude(text="")
            for line in approved[: _MAX_LINES - len(lines)]:
                picture = shape_of(line.labels).cut_from(reading.grey_of(page))
                lines.append(TranscribedLine(picture, line.text))
        # From the base again: an earlier hand may have trained on the lines now held back.
        with watched_by(lambda share, points: progress(share)):
            return learn_hand(live.line_model(), lines, self.manuscript.language)

    def store(self, result: LearnedHand) -> None:
        manuscript, is_better = self.manuscript, result.error_after < result.error_before
        manuscript.learning = {
            "before": result.error_before,
            "after": result.error_after,
            "learned": result.lines_learned,
            "held_back": result.lines_held_back,
            "is_better": is_better,
        }
        if is_better:
            with tempfile.TemporaryDirectory() as folder:
                result.model.save(Path(folder, "hand"))
                packed = shutil.make_archive(f"{folder}/packed", "zip", Path(folder, "hand"))
                replace_file(manuscript.hand, ContentFile(Path(packed).read_bytes()))
        manuscript.save(update_fields=["hand", "learning"])
