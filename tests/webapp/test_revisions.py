from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.management import call_command
from django.db import connection, transaction

from webapp.cinema.models import Booking, Film, Showing, Venue
from webapp.core.models import TableRevision
from webapp.core.revisions import revision
from webapp.operations import backups


def on_another_connection(work):
    def run():
        try:
            connection.cursor().execute("SET lock_timeout = '20s'")
            return work()
        finally:
            connection.close()

    with ThreadPoolExecutor(1) as other:
        return other.submit(run).result()


def test_every_kind_of_write_gives_a_revision_never_seen_before(transactional_db, tmp_path):
    seen = [revision(Venue)]
    for write in (
        lambda: Venue.objects.create(name="Sol"),
        lambda: Venue.objects.bulk_create([Venue(name="Luna")]),
        lambda: Venue.objects.update(demo_name="x"),
        lambda: on_another_connection(Venue.objects.filter(name="Sol").delete),
        lambda: connection.cursor().execute("TRUNCATE cinema_venue CASCADE"),
    ):
        write()
        seen.append(revision(Venue))
    call_command("backup", tmp_path / "site.zip")
    assert revision(Venue) == seen[-1]
    backups.restore(tmp_path / "site.zip", replaces=True)
    seen.append(revision(Venue))
    assert seen == sorted(set(seen))
    assert TableRevision.objects.filter(table_name="cinema_venue").count() == 1


def test_writers_do_not_wait_for_each_other_and_neither_is_missed(transactional_db):
    before = revision(Venue)
    with transaction.atomic():
        Venue.objects.create(name="Sol")
        assert on_another_connection(lambda: revision(Venue)) == before
        on_another_connection(lambda: Venue.objects.create(name="Luna"))
        between = on_another_connection(lambda: revision(Venue))
    assert len({before, between, revision(Venue)}) == 3


def test_the_revision_of_an_undone_write_is_not_used_again(db):
    with transaction.atomic():
        Venue.objects.create(name="Sol")
        undone = revision(Venue)
        transaction.set_rollback(True)
    Venue.objects.create(name="Luna")
    assert revision(Venue) != undone


def test_a_booking_is_no_change_to_the_programme(showing):
    before = revision(Film, Venue, Showing)
    Booking.objects.create(showing=showing, seats=1, code="123456", seat_price=6)
    assert revision(Film, Venue, Showing) == before
    with pytest.raises(LookupError, match="cinema_booking"):
        revision(Booking)
