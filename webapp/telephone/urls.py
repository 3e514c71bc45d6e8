from django.urls import path

from webapp.telephone import views

app_name = "telephone"
urlpatterns = [
    path("", views.overview, name="overview"),
    path("accounts/new/", views.account, name="new_account"),
    path("accounts/<int:account_id>/", views.account, name="account"),
    path("accounts/<int:account_id>/delete/", views.delete_account, name="delete_account"),
    path("numbers/<int:number_id>/delete/", views.delete_number, name="delete_number"),
]
