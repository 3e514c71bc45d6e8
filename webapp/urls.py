from django.contrib import admin
from django.urls import include, path
from django.utils.translation import gettext_lazy as _
from django.views.generic import RedirectView, TemplateView

admin.site.site_header = admin.site.site_title = "Locutorio"
admin.site.index_title = _("Administration")

urlpatterns = [
    path("", TemplateView.as_view(template_name="home.html"), name="home"),
    path("favicon.ico", RedirectView.as_view(url="/static/icon.svg")),
    path("", include("webapp.calls.urls")),
    path("cinema/", include("webapp.cinema.urls")),
    path("reception/", include("webapp.reception.urls")),
    path("desk/", include("webapp.switchboard.urls")),
    path("telephone/", include("webapp.telephone.urls")),
    path("accounts/", include("webapp.accounts.urls")),
    path("jobs/", include("webapp.jobs.urls")),
    path("", include("webapp.corpora.urls")),
    path("", include("webapp.transcripts.urls")),
    path("manuscripts/<int:manuscript_id>/", include("webapp.manuscripts.urls")),
    path("videos/<int:video_id>/", include("webapp.videos.urls")),
    path("", include("webapp.training.urls")),
    path("practice/", include("webapp.practice.urls")),
    path("", include("webapp.api.urls")),
    path("", include("webapp.operations.urls")),
    path("i18n/", include("django.conf.urls.i18n")),
    path("admin/", admin.site.urls),
]
