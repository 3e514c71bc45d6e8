from typing import Any

from django import forms
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.language import get_language
from recognizer.speech.pronunciation import words_to_say
from webapp.core.errors import explained
from webapp.core.stale_forms import WarnsIfStale
from webapp.practice.models import Lesson

MAX_LINES = 200


class LessonForm(WarnsIfStale):
    """Makes or edits a list. Its language is fixed once someone has practised it."""

    class Meta:
        model = Lesson
        fields = ["title", "language", "texts"]
        widgets = {"texts": forms.Textarea({"rows": 10})}

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.label_suffix = ""
        self.fields["language"].disabled = bool(
            self.instance.pk and self.instance.attempts.exists()
        )

    def clean_texts(self) -> str:
        """Drop blank and repeated lines, and refuse any that cannot be graded."""
        lines = dict.fromkeys(
            filter(None, map(plain_line, self.cleaned_data["texts"].splitlines()))
        )
        if not 0 < len(lines) <= MAX_LINES:
            raise forms.ValidationError(
                _("A list has from 1 to %(most)s lines.") % {"most": MAX_LINES}
            )
        language = get_language(self.cleaned_data.get("language", "en"))
        for line in lines:
            try:
                words_to_say(line, language)
            except InputError as error:
                raise forms.ValidationError(explained(error)) from None
        return "\n".join(lines)
