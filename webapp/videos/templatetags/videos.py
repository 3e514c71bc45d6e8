from django import template

from webapp.videos.models import Video

register = template.Library()


@register.simple_tag
def shot_of_speech(recording_id: int, seconds: float) -> dict[str, object] | None:
    # Django imports every tag library at start-up, which the engines would slow down.
    from webapp.videos.stills import shot_at

    if not (video := Video.objects.filter(transcript=recording_id).exclude(timeline="").first()):
        return None
    return {"video_id": video.pk, **vars(shot_at(video, seconds + video.sound_start_seconds))}
