from celery import Celery

app = Celery("locutorio", include=["webapp.jobs.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")
