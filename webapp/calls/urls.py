from django.urls import path

from webapp.calls import views

app_name = "calls"
urlpatterns = [
    path("<slug:domain>/", views.page, name="page"),
    path("<slug:domain>/receipts/", views.receipts, name="receipts"),
    path("turns/<int:turn_id>.wav", views.turn_audio, name="turn_audio"),
]
