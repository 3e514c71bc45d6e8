from django.urls import include, path

from webapp.transcripts.views import (
    comments,
    dictation,
    editor,
    engines,
    exchange,
    publishing,
    spotting,
    translations,
)

_recording = [
    path("", editor.editor, name="editor"),
    path("audio.wav", editor.media, {"field": "audio"}, name="audio"),
    path("peaks", editor.media, {"field": "peaks"}, name="peaks"),
    path("edits/", editor.save, name="save"),
    path("segments/<uuid:segment_id>/redecode/", editor.redecode, name="redecode"),
    path("transcribe/", exchange.transcribe, name="transcribe"),
    path("import/", exchange.import_transcript, name="import"),
    path("export/<slug:format_name>/", exchange.export_transcript, name="export"),
    path("subtitles/", publishing.subtitle_report, name="subtitle_report"),
    path("translate/", translations.translate, name="translate"),
    path("translations/", translations.changed, name="translations"),
    path("segments/<uuid:segment_id>/translation/", translations.correct, name="translation"),
    path("comments/", comments.listed, name="comments"),
    path("comments/add/", comments.add, name="add_comment"),
    path("comments/resolve/", comments.resolve, name="resolve_comment"),
]

app_name = "transcripts"
urlpatterns = [
    path("recordings/<int:recording_id>/", include(_recording)),
    path("corpora/<int:corpus_id>/export/", exchange.export_corpus, name="export_corpus"),
    path("corpora/<int:corpus_id>/dictate/", dictation.dictate, name="dictate"),
    path("search/sound/", spotting.start, name="spot"),
    path("search/sound/<uuid:job_id>/", spotting.results, name="spotted"),
    path("engines/", engines.engines, name="engines"),
    path("engines/<slug:name>/remove/", engines.remove_engine, name="remove_engine"),
]
