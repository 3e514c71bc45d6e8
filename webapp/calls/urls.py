from django.urls import include, path

from webapp.calls import oversight, views, wording
from webapp.calls.answers import views as answers

_answers = [
    path("", answers.page, name="answers"),
    path("add/", answers.add, name="add_answer"),
    path("<int:answer_id>/", answers.edit, name="answer"),
    path("<int:answer_id>/delete/", answers.delete, name="delete_answer"),
    path("remove-demo/", answers.remove_demo, name="remove_demo_answers"),
    path("listen/", answers.listen, name="listen_to_answer"),
    path("try/", answers.try_question, name="try_question"),
    path("import/", answers.import_page, name="import_answers"),
    path("export/", answers.export, name="export_answers"),
    path("unanswered/", answers.unanswered_page, name="unanswered"),
    path("unanswered/candidates/", answers.candidates, name="candidate_answers"),
    path("unanswered/settle/", answers.settle, name="settle_questions"),
]

app_name = "calls"
urlpatterns = [
    path("call/<slug:domain>/", views.page, name="page"),
    path("call/<slug:domain>/embed/", views.page, {"is_embedded": True}, name="embed"),
    path("call/<slug:domain>/receipts/", views.receipts, name="receipts"),
    path("call/<slug:domain>/survey/", views.survey, name="survey"),
    path("calls/", oversight.call_list, name="list"),
    path("calls/settings/", oversight.call_settings, name="settings"),
    path("calls/wording/<slug:domain>/", wording.page, name="wording"),
    path("calls/wording/<slug:domain>/listen/", wording.listen, name="listen"),
    path("calls/answers/<slug:domain>/", include(_answers)),
    path("calls/<uuid:call_id>/", oversight.replay, name="replay"),
    path("calls/<uuid:call_id>/delete/", oversight.delete_call, name="delete"),
    path("calls/turns/<int:turn_id>.wav", oversight.turn_audio, name="turn_audio"),
]
