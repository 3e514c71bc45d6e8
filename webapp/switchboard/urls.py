from django.urls import path

from webapp.switchboard import views

app_name = "switchboard"
urlpatterns = [
    path("", views.desk, name="desk"),
    path("messages/<int:message_id>/", views.change_message, name="message"),
    path("messages/<int:message_id>.wav", views.message_audio, name="message_audio"),
]
