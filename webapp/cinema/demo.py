"""The demo programme, which always runs a fortnight ahead."""

import dataclasses
import datetime as dt

from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from dialogue.domains import cinema
from dialogue.domains.cinema import DEMO_DAYS
from webapp.cinema.models import DemoProgress, Film, Showing, Venue


def extend_demo() -> None:
    """Add the showings of the days that have come within the fortnight.

    Whatever an admin has deleted stays deleted.
    """
    today = timezone.localdate()
    last_day = today + dt.timedelta(DEMO_DAYS - 1)
    if not settings.LOADS_DEMO or DemoProgress.objects.filter(last_day__gte=last_day).exists():
        return
    programme = cinema.demo_programme(today)
    with transaction.atomic():
        rows = DemoProgress.objects.select_for_update()
        progress, is_first = rows.get_or_create(pk=1, defaults={"last_day": dt.date.min})
        if is_first and not Film.objects.exists():
            _create_films_and_venues(programme)
        films = {film.demo_name: film for film in Film.objects.exclude(demo_name="")}
        venues = {venue.demo_name: venue for venue in Venue.objects.exclude(demo_name="")}
        new = [
            Showing(
                film=films[showing.film.title],
                venue=venues[showing.venue],
                screen=showing.screen,
                starts=timezone.make_aware(showing.starts),
                price=showing.price,
                capacity=showing.free_seats,
            )
            for showing in programme
            if showing.starts.date() > progress.last_day
            and showing.film.title in films
            and showing.venue in venues
        ]
        # An admin may have planned further ahead than the demo.
        taken = {showing.opening for showing in Showing.objects.filter(starts__date__gte=today)}
        Showing.objects.bulk_create(showing for showing in new if showing.opening not in taken)
        progress.last_day = max(progress.last_day, last_day)
        progress.save()


def has_only_demo_programme() -> bool:
    """Tell whether the cinema is still the demo's, with no film or venue added or renamed."""
    return Film.objects.exists() and not (
        Film.objects.exclude(title=F("demo_name")).exists()
        or Venue.objects.exclude(name=F("demo_name")).exists()
    )


def _create_films_and_venues(programme: list[cinema.Showing]) -> None:
    for film in dict.fromkeys(showing.film for showing in programme):
        Film.objects.create(**dataclasses.asdict(film), demo_name=film.title)
    for name in {showing.venue for showing in programme}:
        Venue.objects.update_or_create(name=name, defaults={"demo_name": name})
