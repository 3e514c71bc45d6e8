import datetime as dt

import pytest
from django.utils import timezone

from webapp.cinema.models import Film, Showing, Venue


@pytest.fixture
def showing(transactional_db):
    """The only one, with five seats, tomorrow at eight."""
    starts = timezone.make_aware(
        dt.datetime.combine(timezone.localdate() + dt.timedelta(1), dt.time(20))
    )
    film, venue = (
        Film.objects.create(title="La isla del tesoro"),
        Venue.objects.create(name="Cine Sol"),
    )
    return Showing.objects.create(film=film, venue=venue, starts=starts, price=6, capacity=5)
