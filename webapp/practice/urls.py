from django.urls import path

from webapp.practice import views

app_name = "practice"
urlpatterns = [
    path("", views.lessons, name="lessons"),
    path("<int:lesson_id>/", views.lesson, name="lesson"),
    path("<int:lesson_id>/model.wav", views.model_sound, name="model"),
    path("<int:lesson_id>/teach/", views.teach, name="teach"),
    path("<int:lesson_id>/teach/<int:learner_id>/", views.learner_attempts, name="learner"),
    path("<int:lesson_id>/delete/", views.delete, name="delete"),
    path("attempts/<int:attempt_id>.wav", views.attempt_sound, name="attempt"),
]
