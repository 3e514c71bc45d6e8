from django.urls import path

from webapp.jobs import views

app_name = "jobs"
urlpatterns = [
    path("<uuid:job_id>/cancel/", views.steer, {"action": "cancel"}, name="cancel"),
    path("<uuid:job_id>/retry/", views.steer, {"action": "retry"}, name="retry"),
    path("<uuid:job_id>/download/", views.download, name="download"),
]
