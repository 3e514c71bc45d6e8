from django.urls import path

from webapp.reception import views

app_name = "reception"
urlpatterns = [
    path("import/", views.import_page, name="import"),
    path("export/", views.export, name="export"),
]
