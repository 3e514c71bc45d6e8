"""The cinema of `bookings`, as a line of a real site.

A scripted caller cannot understand speech. So what each reply means is also written to a file that
is named after the caller's number.
"""

import json

from django.conf import settings
from django.db.models.signals import post_save
from django.dispatch import receiver

from dialogue.domains import cinema
from tests.benchmarks.bookings import NOW, programme
from webapp.calls.models import Turn
from webapp.cinema.line import CinemaLine

_conversations = {}


class ScriptedCinema(CinemaLine):
    def start_conversation(self, language, call=None):
        conversation = _conversations[call and call.pk] = cinema.start_conversation(
            cinema.MemoryBoxOffice(programme()),
            lambda: NOW,
            language,
            _customisation=self.customisation(language),
        )
        return conversation


@receiver(post_save, sender=Turn)
def _tell_the_caller(instance, created, **details):
    if created:
        reply = _conversations[instance.call_id].reply
        meaning = {"heard": instance.heard, "slots": instance.slots, "outcome": instance.outcome}
        with (settings.HOME.path / f"{instance.call.caller_number}.jsonl").open("a") as file:
            print(json.dumps(meaning | {"expects": reply.expects}), file=file)
