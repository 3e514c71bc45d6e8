from django.urls import path

from webapp.corpora.views import corpora, editing, live, review

app_name = "corpora"
urlpatterns = [
    path("corpora/", corpora.corpus_list, name="list"),
    path("corpora/new/", corpora.new_corpus, name="new"),
    path("corpora/<int:corpus_id>/", corpora.corpus_page, name="corpus"),
    path("corpora/<int:corpus_id>/settings/", corpora.corpus_settings, name="settings"),
    path("corpora/<int:corpus_id>/upload/", corpora.upload, name="upload"),
    path("corpora/<int:corpus_id>/members/", corpora.set_member, name="set_member"),
    path("documents/<int:document_id>/delete/", corpora.delete_document, name="delete_document"),
    path("documents/<int:document_id>/assign/", review.assign_document, name="assign_document"),
    path("documents/<int:document_id>/segments/", editing.segments, name="segments"),
    path("documents/<int:document_id>/history/", editing.history, name="history"),
    path("documents/<int:document_id>/restoration/", editing.restoration, name="restoration"),
    path("live/", live.present_state, name="live"),
    path("review/", review.queue, name="queue"),
    path("review/next/", review.next_in_queue, name="next"),
    path("search/", review.search_page, name="search"),
]
