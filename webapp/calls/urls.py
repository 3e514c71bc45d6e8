from django.urls import path

from webapp.calls import oversight, views, wording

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
    path("calls/<uuid:call_id>/", oversight.replay, name="replay"),
    path("calls/<uuid:call_id>/delete/", oversight.delete_call, name="delete"),
    path("calls/turns/<int:turn_id>.wav", oversight.turn_audio, name="turn_audio"),
]
