"""The site's telephone, with a scripted caller and with baresip, Kamailio and SIPp."""

import asyncio
import contextlib
import datetime as dt
import uuid

import numpy as np
import pytest
from django.conf import settings
from django.core.management import CommandError
from django.utils import timezone

from dialogue.domains.cinema import UnavailableError
from recognizer.speech.audio import to_pcm16
from tests.caller import Caller, other_voice, silence
from tests.sip_peers import PASSWORD, Baresip, Kamailio, sipp
from tests.site import LOCUTORIO, Site, eventually
from tests.telephone import G722, HOST, Phone, has_tone, status, tone
from tests.webapp.test_switchboard import ask_for, desk, pitch_heard
from tests.workspace import signed_in
from webapp.calls.models import Call, Turn
from webapp.cinema.box_office import DatabaseBoxOffice
from webapp.cinema.models import Booking
from webapp.core import limits
from webapp.reception.models import Entry
from webapp.services.start_up import bound_telephone
from webapp.switchboard.models import Message, Transfer
from webapp.telephone.models import Account, Failure, Listener, Number
from webapp.telephone.routing import line_for, routes_for
from webapp.telephone.trunks import Trunk

NUMBER = "963000111"


@pytest.fixture
def eva(transactional_db):
    # A site that has only just started has the demonstration's directory.
    Entry.objects.all().delete()
    client = signed_in("Eva")
    Entry.objects.create(
        given_name="Eva", surnames="Sosa", department="Ventas", extension="2201", user=client.user
    )
    return client


def page(client):
    return client.get("/telephone/", headers={"Accept-Language": "en"}).text


def is_registered():
    return Account.objects.get().is_registered


def answer(phone, text):
    """Speaks over the start of the reply, and gives the turn that this makes."""
    turns = Turn.objects.count()
    phone.wait_for_sound(len(phone.heard))
    phone.say(other_voice(text))
    return eventually(lambda: Turn.objects.order_by("pk")[turns:].first())


def test_a_booking_on_an_echoing_line_has_the_callers_number(site, showing):
    with Phone(site.sip_port, echo=(0.25, 10)) as phone:
        assert status(phone.invite()) == 200
        phone.hear_out()
        assert not Turn.objects.exists()
        since = len(phone.heard)
        phone.say(other_voice("Quiero tres entradas para La isla del tesoro."))
        eventually(Turn.objects.exists)
        phone.hear_out(since)
        phone.say(other_voice("Sí, por favor."))
        eventually(lambda: Turn.objects.count() > 1)
    turns = list(Turn.objects.values_list("heard", "reply"))
    assert list(Booking.objects.values_list("seats", "telephone")) == [(3, NUMBER)], turns
    eventually(lambda: Call.objects.get().ending == "hung_up")


def test_a_telephone_is_put_through_to_a_desk_which_sees_its_number(site, eva):
    with desk(site, eva) as seat, Phone(site.sip_port, "reception", codec=G722) as phone:
        phone.invite()
        answer(phone, "Quiero hablar con Eva Sosa.")
        if not Turn.objects.filter(outcome__action="transfer"):
            answer(phone, "Sí, por favor.")
        seat.until(lambda message: NUMBER in message["html"])
        seat.send("answer", transfer=str(Transfer.objects.get().pk), sample_rate=16_000)
        seat.until(lambda message: message["talking_for"] and message["caller_number"] == NUMBER)
        phone.say(tone(440, 1))
        eventually(lambda: pitch_heard(seat.socket) == 440)
        seat.socket.send(to_pcm16(tone(700, 1)))
        eventually(lambda: has_tone(phone.sound(), 700))
        seat.send("hang_up")
        eventually(lambda: not phone.is_up)
    Message.objects.create(call=Call.objects.get(), address=Transfer.objects.get().address)
    assert f'href="tel:{NUMBER}"' in eva.get("/desk/").text


def test_an_account_is_refused_mended_renewed_retried_and_withdrawn(site, admin, tmp_path):
    with Kamailio(tmp_path, seconds=2) as pbx:
        form = {"server": pbx.server, "username": "site", "registers": "on", "line": "cinema"}
        admin.post("/telephone/accounts/new/", form | {"password": "not the password"})
        eventually(lambda: "refused the user or the password" in page(admin))
        url = f"/telephone/accounts/{Account.objects.get().pk}/"
        admin.post(url, form | {"password": PASSWORD, "uses_tcp": "on"})
        eventually(lambda: "Registered" in page(admin))
        eventually(lambda: pbx.log.count("registered site for 300 over tcp") > 1)
        pbx.kill()
        eventually(lambda: "No connection could be made" in page(admin))
        with pbx:
            eventually(is_registered)
            assert "secret" not in admin.get(url).text + page(admin) + site.output
            admin.post(f"{url}delete/")
            eventually(lambda: "registered site for 0" in pbx.log)


def test_through_a_pbx_a_call_comes_in_and_transfers_ring_an_extension(site, eva, tmp_path):
    with (
        Kamailio(tmp_path) as pbx,
        Baresip(tmp_path, tone(700, 90), "2201", "G722", pbx.server) as extension,
    ):
        Account.objects.create(
            server=pbx.server,
            username="site",
            password=PASSWORD,
            line="reception",
            rings_extensions=True,
        )
        eventually(lambda: is_registered() and "registered 2201" in pbx.log)

        extension.do("dial", f"sip:site@{pbx.server}")
        eventually(lambda: np.abs(extension.heard()).max(initial=0) > 0.05)
        extension.do("hangup")
        extension.wait_for("CALL_CLOSED")
        eventually(lambda: Call.objects.filter(caller_number="2201", ending="hung_up").exists())

        with Caller(site, domain="reception") as caller:
            ask_for(caller, "Eva")
            extension.wait_for("CALL_INCOMING")
            extension.do("hangup")
            extension.wait_for("CALL_CLOSED")
            assert caller.receive("transfer")["state"] == "missed"
            assert "mensaje" in caller.reply()["reply"]

        with Caller(site, domain="reception") as caller:
            ask_for(caller, "Eva")
            extension.wait_for("CALL_INCOMING")
        extension.wait_for("CALL_CLOSED")

        with Caller(site, domain="reception") as caller:
            ask_for(caller, "ventas")
            extension.wait_for("CALL_INCOMING")
            extension.do("accept")
            assert caller.receive("transfer")["state"] == "connected"
            eventually(lambda: pitch_heard(caller.socket) == 700)
            caller.send_audio(np.concatenate([silence(0.5), tone(400, 1.5)]))
            eventually(lambda: has_tone(extension.heard(), 400))
            extension.do("hangup")
            assert caller.receive("ended")["reason"] == "handed"
        assert "routed ACK from site" in pbx.log
        assert not Failure.objects.exists()
        Account.objects.all().delete()
        eventually(lambda: "registered site for 0" in pbx.log)


def test_a_process_of_its_own_says_busy_and_a_proxy_passes_the_call_on(site, showing, tmp_path):
    command = (LOCUTORIO, "telephone", "--sip-port", "0")
    environment = site.environment | {"LOCUTORIO_MAX_CALLS": "1", "LOCUTORIO_LANGUAGES": "es"}
    with contextlib.ExitStack() as phones:
        with Site(settings.HOME.path, command, **environment) as own:
            first = phones.enter_context(Phone(own.sip_port))
            first.invite()
            first.wait_for_sound()
            with Phone(own.sip_port) as second, Phone(site.sip_port, "nobody") as lost:
                assert (status(second.invite()), status(lost.invite())) == (486, 404)
            with Kamailio(tmp_path, (own.sip_port, site.sip_port)) as proxy:
                load = {"calls": 3, "per_second": 10, "seconds": 1}
                assert sipp(tmp_path, proxy.port, dialled="pool", **load) == (3, 0)
            assert Listener.objects.filter(address=f"{HOST}:{own.sip_port}").exists()
            assert "Traceback" not in own.output
        eventually(lambda: not first.is_up)
    assert own.process.returncode == 0
    assert not Listener.objects.filter(address=f"{HOST}:{own.sip_port}").exists()
    eventually(lambda: Call.objects.filter(ending="hung_up").count() == 3)


@pytest.mark.parametrize(
    ("extension", "allowed", "is_rung"),
    [
        ("2201", {}, False),
        ("2201", {"rings_extensions": True}, True),
        ("2201", {"prefixes": "2"}, False),
        ("112", {"rings_extensions": True, "prefixes": "1"}, False),
        ("11888", {"rings_extensions": True}, False),
        ("803123456", {"rings_extensions": True, "prefixes": "6, 96"}, False),
        ("963123456", {"prefixes": "6, 96"}, True),
    ],
)
def test_only_what_an_admin_allows_is_dialled(db, extension, allowed, is_rung):
    entry = Entry.objects.create(given_name="Eva", extension=extension)
    Account.objects.create(server=HOST, operator_number=extension, **allowed)
    for address in (f"person:{entry.pk}", "operator"):
        assert [route.number for route in routes_for(address)] == [extension] * is_rung
    assert Failure.objects.filter(subject=extension).exists() != is_rung


def test_forging_new_numbers_buys_no_more_guesses_at_a_code(db, monkeypatch):
    monkeypatch.setattr(limits, "WRONG_CODES_BY_TELEPHONE", limits.Limit(uuid.uuid4().hex, 2, 60))
    offices = [DatabaseBoxOffice(Call(caller_number=f"60000000{n}")) for n in range(3)]
    assert [office.find("1234") for office in offices[:2]] == [None, None]
    with pytest.raises(UnavailableError):
        offices[2].find("1234")


def test_a_number_comes_before_its_accounts_line_however_it_is_written(db, admin):
    account = Account(server=HOST, username="site", line="reception")
    for line in ("reception", "cinema"):
        admin.post("/telephone/", {"number": "+34 963 00-01-11", "line": line})
    assert str(Number.objects.get()) == "34963000111"
    for dialled in (NUMBER, f"+34{NUMBER}", f"0034{NUMBER}"):
        assert line_for(["site", dialled], [account]).domain == "cinema"
    assert line_for(["site", "111"], [account]).domain == "reception"
    assert line_for(["<b>\0"], []) is None
    assert "A call to &lt;b&gt; was refused" in page(admin)
    admin.post(f"/telephone/numbers/{Number.objects.get().pk}/delete/")
    assert line_for(["site", NUMBER], [account]).domain == "reception"
    assert 'value="cinema" selected' in admin.get("/telephone/accounts/new/").text
    admin.post("/telephone/accounts/new/", {"server": HOST, "line": "cinema"})
    assert "was refused" not in page(admin)


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("server", "example.com\r\nRoute: x"),
        ("server", "example.com:99999"),
        ("username", "a>;b"),
        ("username", ""),
        ("other_addresses", "0.0.0.0/0"),
        ("other_addresses", "example.com"),
        ("prefixes", "*"),
        ("operator_number", "803123456"),
    ],
)
def test_an_account_with_a_fault_is_not_saved(db, admin, field, value):
    form = {"server": HOST, "username": "site", "password": "a secret", "registers": "on"}
    response = admin.post("/telephone/accounts/new/", form | {field: value})
    assert list(response.context["form"].errors) == [field]
    assert "a secret" not in response.text
    assert not Account.objects.exists()


def test_a_password_is_kept_unless_the_server_changes(db, admin):
    until = timezone.now() + dt.timedelta(minutes=1)
    account = Account.objects.create(
        server=HOST, username="a", password="b", registered_until=until
    )
    url, form = f"/telephone/accounts/{account.pk}/", {"username": "a", "registers": "on"}
    assert "password" in admin.post(url, form | {"server": "127.0.0.2"}).context["form"].errors
    assert admin.post(url, form | {"server": HOST}).status_code == 302
    assert (Account.objects.get().password, is_registered()) == ("b", True)


def test_off_the_loopback_address_only_an_accounts_addresses_are_let_in():
    account = Account(pk=1, server="127.0.0.3", registers=False, other_addresses="127.1.0.0/24")

    async def admitted():
        with bound_telephone(HOST, 0) as telephone:
            telephone._is_on_loopback = False
            trunk = telephone._trunks._by_id[1] = Trunk(account, None, 0)
            await trunk.start()
            return list(filter(telephone._admits, (HOST, "127.0.0.3", "127.1.0.9", "127.1.1.9")))

    assert asyncio.run(admitted()) == ["127.0.0.3", "127.1.0.9"]


@pytest.mark.parametrize(
    ("name", "value"), [("RTP_PORTS", "10000"), ("RTP_PORTS", "9-1"), ("SIP_PUBLIC_ADDRESS", "me")]
)
def test_a_faulty_setting_is_named_at_once(settings, name, value):
    setattr(settings, name, value)
    with pytest.raises(CommandError, match=f"LOCUTORIO_{name}"), bound_telephone(HOST, 0):
        pass
