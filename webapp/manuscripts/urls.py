from django.urls import path

from webapp.manuscripts import views

app_name = "manuscripts"
urlpatterns = [
    path("", views.editor, name="editor"),
    path("edits/", views.save, name="save"),
    path("pages/", views.pages, name="pages"),
    path("pages/<int:number>.jpg", views.page_image, name="page"),
    path("pages/<int:number>/suffix/", views.suffix, name="suffix"),
    path("pages/<int:number>/voice/", views.voice, name="voice"),
    path("lines/<uuid:segment_id>.jpg", views.line_image, name="line"),
    path("import/", views.import_sheets, name="import"),
    path("learn/", views.learn_hand, name="learn"),
    path("read/", views.read_again, name="read"),
    path("writer/", views.name_writer, name="writer"),
    path("export/<slug:format_name>/", views.export, name="export"),
]
