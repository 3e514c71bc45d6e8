from typing import TYPE_CHECKING

from django import template

from webapp.videos.models import Video

if TYPE_CHECKING:
    from webapp.videos.shots import ShotLink

register = template.Library()


@register.simple_tag
def shot_of_speech(recording_id: int, seconds: float) -> "ShotLink | None":
    """Returns the shot of what is said then, if the recording is the sound of a video."""
    # Django imports every tag library at start-up, which the engines would slow down.
    from webapp.videos import shots

    video = Video.objects.filter(transcript=recording_id).exclude(timeline="").first()
    return shots.shot_of_speech(video, seconds) if video else None
