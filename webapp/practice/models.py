from django.contrib.auth.models import User
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from recognizer.language import LANGUAGES
from webapp.core.storage import delete_files_with_rows, random_path


def language_choices() -> list[tuple[str, str]]:
    """List the languages that can be practised. A new one needs no migration."""
    languages = LANGUAGES.load_all().values()
    return sorted((each.code, each.name) for each in languages if each.can_be_practised)


class Lesson(models.Model):
    """A teacher's list of words and sentences to say."""

    title = models.CharField(_("title"), max_length=100)
    language = models.CharField(
        _("language"), max_length=10, choices=language_choices, default="en"
    )
    #: One to a line.
    texts = models.TextField(
        _("words and sentences"), max_length=40_000, help_text=_("One to a line.")
    )
    teacher = models.ForeignKey(User, models.SET_NULL, null=True, editable=False, related_name="+")

    class Meta:
        ordering = ["title"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("practice:lesson", args=[self.pk])

    @property
    def lines(self) -> list[str]:
        return self.texts.splitlines()

    def is_run_by(self, user: User) -> bool:
        """Say whether a user may edit the list and hear its learners."""
        return user.is_superuser or user.pk == self.teacher_id


@delete_files_with_rows
class Attempt(models.Model):
    """A learner's graded recording of one text. It keeps the text, which may leave the list."""

    lesson = models.ForeignKey(Lesson, models.CASCADE, related_name="attempts")
    learner = models.ForeignKey(User, models.CASCADE, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    text = models.CharField(max_length=200)
    audio = models.FileField(upload_to=random_path)
    score = models.FloatField(help_text="From 0 to 10.")
    grade = models.PositiveSmallIntegerField(help_text="From 1 to 5.")
    words = models.JSONField()
    model_version = models.CharField(max_length=100)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.learner}: {self.text}"
