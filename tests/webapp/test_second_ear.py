"""The site's own Whisper as a second ear, over the socket."""

from django.core.management import call_command

from tests.caller import Caller
from tests.media import whisper_base
from tests.site import eventually
from webapp.calls.models import CallSettings, Turn
from webapp.transcripts.jobs.model_install import uninstall
from webapp.transcripts.models import WhisperModel

OTHER_TALK = "El gobierno aprobó ayer los presupuestos generales."


def test_an_installed_whisper_hears_unclear_turns_until_the_admin_turns_it_off(
    site, showing, admin_client
):
    call_command("install_whisper", str(whisper_base()))
    whisper = WhisperModel.objects.get()

    def is_heard_again():
        with Caller(site) as caller:
            return "gobierno" in caller.say(OTHER_TALK)["heard"]

    try:
        with Caller(site):
            eventually(lambda: f"second ear: {whisper.version}" in site.output)
        # On a busy machine it may be given up on.
        eventually(is_heard_again)
        turn = Turn.objects.get(is_reheard=True)
        assert turn.model_version == whisper.version
        assert whisper.version in admin_client.get(f"/calls/{turn.call_id}/").text
        CallSettings.objects.update_or_create(pk=1, defaults={"has_second_ear": False})
        assert not is_heard_again()
    finally:
        uninstall(whisper)
