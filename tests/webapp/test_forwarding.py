"""Messages stay with their recipients, whatever happens to the directory."""

import importlib

import pytest
from django.apps import apps
from django.db import connection

from dialogue.definition import Callee, Caller
from dialogue.definition import Message as LeftMessage
from tests.workspace import signed_in
from webapp.calls import charts
from webapp.calls.models import Call
from webapp.reception.importing import plan_directory
from webapp.reception.models import Entry
from webapp.switchboard.desks import Desk
from webapp.switchboard.models import Message
from webapp.switchboard.transfers import DeskSwitchboard

EVA = "Eva;Sosa;Ventas;11;eva@example.com"
LUIS = "Luis;Gil;Ventas;12;"
ROSA = "Rosa;Paz;Calidad;21;"
SALES = ";;Ventas;10;"
AS_IT_WAS = {"Eva": {"Eva", "Ventas"}, "Luis": {"Luis", "Ventas"}, "Rosa": set(), "operator": set()}


def imported(*rows, is_replacing=False):
    header = "given_name;surnames;department;extension;email;office;hours"
    content = "\n".join([header, *(f"{row};;" for row in rows)]).encode()
    plan = plan_directory(content, "d.csv", is_replacing=is_replacing)
    assert not plan.errors
    plan.carry_out()
    return plan


@pytest.fixture
def inboxes(db):
    """Gives whose messages each account sees. Eva, Luis and their department have one each."""
    imported(EVA, LUIS, ROSA, SALES)
    users = {name: signed_in(name).user for name in AS_IT_WAS}
    users["operator"].is_staff = True
    call = Call.objects.create(domain="reception")
    for name, user in users.items():
        Entry.objects.filter(given_name=name).update(user=user)
    for name in ("Eva", "Luis"):
        call.messages.create(address=f"person:{entry(name).pk}", callee_name=name)
    call.messages.create(address="department:ventas", callee_name="Ventas")
    return lambda: {
        name: {message.callee_name for message in Desk.of(user).own(Message.objects.all())}
        for name, user in users.items()
    }


def entry(given_name):
    return Entry.objects.get(given_name=given_name)


def edit(admin_client, given_name, **changes):
    row = entry(given_name)
    fields = {name: getattr(row, name) for name in Entry.DETAILS} | {"user": row.user_id or ""}
    response = admin_client.post(f"/admin/reception/entry/{row.pk}/change/", fields | changes)
    assert response.status_code == 302


def test_renaming_a_departments_own_entry_takes_its_people_and_messages(inboxes, admin_client):
    edit(admin_client, "", department="Comercial")
    assert entry("Eva").department == "Comercial"
    assert inboxes() == AS_IT_WAS


def test_a_departments_messages_follow_when_the_last_of_its_people_has_gone(inboxes, admin_client):
    edit(admin_client, "Eva", department="Comercial", surnames="Sosa Peña")
    assert inboxes() == AS_IT_WAS | {"Eva": {"Eva"}}
    edit(admin_client, "Luis", department="Comercial")
    assert inboxes() == AS_IT_WAS


@pytest.mark.parametrize("is_replacing", [True, False])
def test_an_import_that_renames_everything_keeps_every_inbox(inboxes, is_replacing):
    rows = "Eva;Peña;Comercial;15;eva@example.com", "Luis;Gil Ruiz;Comercial;12;", ";;Comercial;10;"
    plan = imported(*rows, ROSA, is_replacing=is_replacing)
    assert (len(plan.changed), plan.new, plan.removed) == (3, [], [])
    assert inboxes() == AS_IT_WAS


def test_a_successor_inherits_neither_the_account_nor_the_messages(inboxes):
    imported("Ana;Ruiz;Ventas;11;eva@example.com", "Luis;Mora;Ventas;12;", is_replacing=True)
    assert not Entry.objects.exclude(user=None).exists()
    assert inboxes()["operator"] == {"Eva", "Luis"}


def test_a_relative_at_the_same_desk_is_a_new_person(db):
    imported("Eva;Sosa;Ventas;11;ventas@example.com")
    assert len(imported("Luis;Sosa;Ventas;11;ventas@example.com").new) == 1


def test_the_operator_gets_the_messages_of_whoever_is_deleted(inboxes, admin_client):
    admin_client.post(f"/admin/reception/entry/{entry('Eva').pk}/delete/", {"post": "yes"})
    assert inboxes() == AS_IT_WAS | {"Eva": set(), "operator": {"Eva"}}
    rest = [entry("Luis").pk, entry("").pk]
    deletion = {"action": "delete_selected", "_selected_action": rest, "post": "yes"}
    admin_client.post("/admin/reception/entry/", deletion)
    assert inboxes()["operator"] == {"Eva", "Luis", "Ventas"}


def test_a_message_for_someone_deleted_during_the_call_goes_to_the_operator(inboxes):
    left = LeftMessage(Callee("department:compras", "Compras", {}), "Llámenme")
    DeskSwitchboard().leave_message(Call.objects.get(), left, None, Caller())
    assert inboxes() == AS_IT_WAS | {"operator": {"Compras"}}


def migrate(module):
    (operation,) = importlib.import_module(module).Migration.operations
    operation.code(apps, connection.schema_editor())


def test_messages_that_an_earlier_release_stranded_are_found_again(inboxes):
    call = Call.objects.get()
    outcome = {"action": "lookup", "person": "Eva Sosa", "department": "Ventas"}
    call.turns.create(number=1, confidence=1, outcome=outcome)
    call.messages.create(address="department:compras", callee_name="Compras")
    call.messages.create(address="person:0", callee_name="Pepe")
    Entry.objects.filter(department="Ventas").update(department="Comercial")
    assert inboxes()["Eva"] == {"Eva"}
    migrate("webapp.reception.migrations.0003_stranded_messages")
    assert inboxes() == AS_IT_WAS | {"operator": {"Compras", "Pepe"}}


def test_transfers_that_an_earlier_release_counted_as_successes_are_corrected(db):
    for states in (["missed"], ["missed", "ended"]):
        call = Call.objects.create(domain="reception", rating=len(states))
        for number, state in enumerate(states):
            call.turns.create(number=number, confidence=1, outcome={"action": "transfer"})
            call.transfers.create(address="operator", state=state)
    migrate("webapp.switchboard.migrations.0003_unanswered_transfers")
    assert [row["done"] for row in charts.with_counts(Call.objects.order_by("rating"))] == [0, 1]
    assert call.transfers.get(state="ended").turn.number == 1
