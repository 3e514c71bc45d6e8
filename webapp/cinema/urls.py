from django.urls import path

from webapp.cinema import views

app_name = "cinema"
urlpatterns = [path("import/", views.import_page, name="import")]
