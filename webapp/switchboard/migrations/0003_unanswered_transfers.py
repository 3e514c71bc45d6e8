from collections import defaultdict
from typing import Any

from django.db import migrations


def link_transfers_to_turns(apps: Any, schema_editor: Any) -> None:
    """Gives each transfer its turn, and marks the turns of those that nobody answered.

    A transfer that the caller abandoned while it rang was not marked, and so counted as a success.
    """
    turns_of_call = defaultdict(list)
    announcing = apps.get_model("calls", "Turn").objects.filter(outcome__action="transfer")
    for turn in announcing.order_by("number"):
        turns_of_call[turn.call_id].append(turn)
    for transfer in apps.get_model("switchboard", "Transfer").objects.order_by("created_at"):
        if not turns_of_call[transfer.call_id]:
            continue
        transfer.turn = turn = turns_of_call[transfer.call_id].pop(0)
        transfer.save(update_fields=["turn"])
        if transfer.state in ("ringing", "missed"):
            turn.outcome["answered"] = False
            turn.save(update_fields=["outcome"])
    # A restore runs every migration in one transaction, and pending checks would block the next.
    schema_editor.connection.check_constraints()


class Migration(migrations.Migration):
    dependencies = [("switchboard", "0002_notes")]

    operations = [migrations.RunPython(link_transfers_to_turns, migrations.RunPython.noop)]
