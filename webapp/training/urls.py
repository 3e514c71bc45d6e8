from django.urls import include, path

from webapp.training.views import booth, data, versions

_training = [
    path("", versions.overview, name="overview"),
    path("import/", versions.import_model, name="import"),
    path("corpora/<int:corpus_id>/", data.corpus_page, name="corpus"),
    path("corpora/<int:corpus_id>/<slug:action>/", data.act, name="act"),
    path("snapshots/<int:snapshot_id>/", data.snapshot_page, name="snapshot"),
    path("snapshots/<int:snapshot_id>/corpus.zip", data.snapshot_file, name="snapshot_file"),
    path("snapshots/<int:snapshot_id>/row/", data.row_medium, name="row"),
    path("snapshots/<int:snapshot_id>/delete/", data.delete_snapshot, name="delete_snapshot"),
    path("runs/<uuid:job_id>/", versions.run_page, name="run"),
    path("models/<int:version_id>/", versions.version_page, name="version"),
    path("models/<int:version_id>/compare/", versions.compare, name="compare"),
    path("models/<int:version_id>/promote/", versions.promote, name="promote"),
    path("models/<int:version_id>/roll-back/", versions.roll_back, name="roll_back"),
    path("models/<int:version_id>/delete/", versions.delete, name="delete"),
    path("models/<int:version_id>/export/", versions.export, name="export"),
    path("models/<int:version_id>/sample.wav", versions.sample, name="sample"),
]

app_name = "training"
urlpatterns = [
    path("training/", include(_training)),
    path("corpora/<int:corpus_id>/booth/", booth.booth_page, name="booth"),
]
