from django.urls import path

from webapp.api import views
from webapp.api.openai import speaking, transcribing

app_name = "api"
urlpatterns = [
    path("api/corpora/", views.corpora),
    path("api/corpora/<int:corpus_id>/recordings/", views.upload),
    path("api/jobs/<uuid:job_id>/", views.job_status, name="job"),
    path("api/recordings/<int:recording_id>/", views.result, name="result"),
    path("api/recordings/<int:recording_id>/translations/", views.translate, name="translate"),
    path("v1/audio/transcriptions", transcribing.transcriptions),
    path("v1/audio/translations", transcribing.translations),
    path("v1/audio/speech", speaking.speech),
]
