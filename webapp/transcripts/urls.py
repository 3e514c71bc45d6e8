from django.urls import include, path

from webapp.transcripts.views import editor, engines, exchange, spotting

_recording = [
    path("", editor.editor, name="editor"),
    path("audio.wav", editor.media, {"field": "audio"}, name="audio"),
    path("peaks", editor.media, {"field": "peaks"}, name="peaks"),
    path("edits/", editor.save, name="save"),
    path("segments/<uuid:segment_id>/redecode/", editor.redecode, name="redecode"),
    path("transcribe/", exchange.transcribe, name="transcribe"),
    path("import/", exchange.import_transcript, name="import"),
    path("export/<slug:format_name>/", exchange.export_transcript, name="export"),
]

app_name = "transcripts"
urlpatterns = [
    path("recordings/<int:recording_id>/", include(_recording)),
    path("corpora/<int:corpus_id>/export/", exchange.export_corpus, name="export_corpus"),
    path("search/sound/", spotting.start, name="spot"),
    path("search/sound/<uuid:job_id>/", spotting.results, name="spotted"),
    path("engines/", engines.engines, name="engines"),
    path("engines/<slug:name>/remove/", engines.remove_engine, name="remove_engine"),
]
