from django.urls import path

from webapp.videos import views

app_name = "videos"
urlpatterns = [
    path("", views.editor, name="editor"),
    path("media", views.media, name="media"),
    path("timeline", views.timeline, name="timeline"),
    path("frames/<int:frame>.jpg", views.still, name="still"),
    path("edits/", views.save, name="save"),
    path("sensitivity/", views.sensitivity, name="sensitivity"),
    path("detect/", views.detect, name="detect"),
    path("export/<slug:format_name>/", views.export, name="export"),
]
