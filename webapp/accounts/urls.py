from django.contrib.auth import views as auth
from django.urls import path, reverse_lazy

from webapp.accounts import views

_change_password = auth.PasswordChangeView.as_view(
    template_name="accounts/password.html", success_url=reverse_lazy("accounts:account")
)

app_name = "accounts"
urlpatterns = [
    path("", views.account, name="account"),
    path("login/", auth.LoginView.as_view(template_name="accounts/login.html"), name="login"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
    path("password/", _change_password, name="password"),
    path("tokens/<int:token_id>/revoke/", views.revoke_token, name="revoke_token"),
    path("people/", views.people, name="people"),
    path("invitations/<int:invitation_id>/withdraw/", views.withdraw_invitation, name="withdraw"),
    path("join/<slug:secret>/", views.join, name="join"),
]
