"""The demo's invented answers, which a site has only while it runs the demo."""

from collections import defaultdict
from collections.abc import Callable

from django.conf import settings
from django.db import transaction

from dialogue.answers import demo_answers
from webapp.calls.models import DemoAnswersLoaded, WrittenAnswer
from webapp.core.locks import Lock, lock_until_commit


def load_demo_answers(domain_name: str, has_only_demo_records: Callable[[], bool]) -> None:
    """Gives a line the demo's answers, once in a site's life, if it has nothing of its own."""
    if not settings.LOADS_DEMO or DemoAnswersLoaded.objects.filter(domain=domain_name).exists():
        return
    with transaction.atomic():
        lock_until_commit(Lock.ANSWERS)
        _row, is_first = DemoAnswersLoaded.objects.get_or_create(domain=domain_name)
        has_answers = WrittenAnswer.objects.filter(domain=domain_name).exists()
        if not is_first or has_answers or not has_only_demo_records():
            return
        questions = defaultdict(list)
        for answer in demo_answers(domain_name):
            questions[answer.language, answer.text].append(answer.question)
        WrittenAnswer.objects.bulk_create(
            WrittenAnswer(
                domain=domain_name,
                language=language,
                questions="\n".join(wordings),
                text=text,
                is_demo=True,
            )
            # The newest are listed first.
            for (language, text), wordings in reversed(questions.items())
        )


@transaction.atomic
def remove_demo_answers(domain_name: str) -> None:
    """Deletes the demo's answers that nobody has rewritten, in every language."""
    lock_until_commit(Lock.ANSWERS)
    WrittenAnswer.of_demo(domain_name).delete()
