from collections import Counter, defaultdict
from typing import Any

from django.db import migrations

from recognizer.language import without_accents


def _department_address(name: str) -> str:
    return f"department:{without_accents(name)}"


def forward_stranded_messages(apps: Any, schema_editor: Any) -> None:
    """Readdresses the messages of departments and people that were renamed or deleted.

    The directory keeps no history, but calls' outcomes say who was in which department. A
    department's messages go where most of those people are now, and any others to the operator.
    """
    addresses, department_of = {"operator"}, {}
    for entry in apps.get_model("reception", "Entry").objects.all():
        addresses.add(f"person:{entry.pk}")
        if entry.department:
            addresses.add(address := _department_address(entry.department))
            department_of[f"{entry.given_name} {entry.surnames}".strip()] = address
    former_staff = defaultdict(set)
    turns = apps.get_model("calls", "Turn").objects.filter(
        call__domain="reception", outcome__has_keys=["person", "department"]
    )
    for outcome in turns.values_list("outcome", flat=True):
        former_staff[_department_address(outcome["department"])].add(outcome["person"])
    stranded = apps.get_model("switchboard", "Message").objects.exclude(address__in=addresses)
    for address in set(stranded.values_list("address", flat=True)):
        staff = sorted(former_staff[address] & department_of.keys())
        went_to = Counter(department_of[name] for name in staff).most_common(1)
        stranded.filter(address=address).update(address=went_to[0][0] if went_to else "operator")
    # A restore runs every migration in one transaction, and pending checks would block the next.
    schema_editor.connection.check_constraints()


class Migration(migrations.Migration):
    dependencies = [
        ("reception", "0002_count_writes"),
        ("switchboard", "0003_unanswered_transfers"),
    ]

    operations = [migrations.RunPython(forward_stranded_messages, migrations.RunPython.noop)]
