"""Finds the splits and merges in history that was written before operations were recorded.

Their revisions were written together, so restoring one half can still take back the other.
"""

import datetime as dt
from collections.abc import Iterable
from typing import Any

from django.db import migrations

# An editor paused for longer than this between two saves.
ONE_SAVE_WITHIN = dt.timedelta(seconds=0.5)


def saves_of(revisions: Iterable[Any]) -> list[list[tuple[Any, Any]]]:
    """People's revisions, grouped by the save that wrote them, each with the content before."""
    saves: list[dict[Any, tuple[Any, Any]]] = []
    contents: dict[Any, Any] = {}
    last = None
    for revision in revisions:
        before = contents.get(revision.segment_id, revision.content | {"is_deleted": True})
        contents[revision.segment_id] = revision.content
        if revision.user_id is None:
            continue
        if (
            last is None
            or last.user_id != revision.user_id
            or revision.created_at - last.created_at > ONE_SAVE_WITHIN
            or revision.segment_id in saves[-1]
        ):
            saves.append({})
        saves[-1][revision.segment_id] = revision, before
        last = revision
    return [list(save.values()) for save in saves]


def moved_in(save: Iterable[tuple[Any, Any]]) -> dict[str, Any]:
    """As `Operation.moved`, if one segment came or went while another changed text and extent."""
    came_or_went, reshaped = {}, {}
    for revision, before in save:
        now = revision.content
        entry = {
            "before": before,
            "edited_version": 0,
            "after": None if now["is_deleted"] else now["text"],
        }
        if now["is_deleted"] != before["is_deleted"]:
            came_or_went[str(revision.segment_id)] = entry
        elif now["text"] != before["text"] and any(
            now[name] != before[name] for name in ("end", "labels")
        ):
            reshaped[str(revision.segment_id)] = entry
    return came_or_went | reshaped if came_or_went and reshaped else {}


def find_operations(apps: Any, schema_editor: Any) -> None:
    documents = apps.get_model("corpora", "Document").objects
    for document in documents.filter(revisions__isnull=False).distinct().iterator():
        revisions = list(document.revisions.order_by("pk"))
        # Each save raised the document's version, so these numbers stay below all later ones.
        for number, save in enumerate(saves_of(revisions), 1):
            version = min(number, document.version)
            for revision, _before in save:
                revision.version = version
            if moved := moved_in(save):
                first = save[0][0]
                document.operations.create(
                    user_id=first.user_id, created_at=first.created_at, version=version, moved=moved
                )
        document.revisions.bulk_update(revisions, ["version"], batch_size=500)


class Migration(migrations.Migration):
    dependencies = [("corpora", "0004_operations")]

    operations = [migrations.RunPython(find_operations, migrations.RunPython.noop)]
