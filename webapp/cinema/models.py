import datetime as dt
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models
from django.db.models import F, Q, Sum
from django.db.models.functions import Coalesce, Lower
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from recognizer.language import without_accents
from webapp.calls.validators import can_be_said

#: A venue's id and the name of one of its screens, without case or accents.
Room = tuple[int, str]


class Film(models.Model):
    title = models.CharField(_("title"), max_length=200)
    spoken_title = models.CharField(
        _("spoken title"),
        max_length=200,
        blank=True,
        help_text=_("Only if the title is not read as Spanish: spell it as it sounds."),
    )
    genre = models.CharField(_("genre"), max_length=60, blank=True)
    rating = models.CharField(
        _("rating"), max_length=20, blank=True, help_text=_("A minimum age, or TP for everyone.")
    )
    minutes = models.PositiveSmallIntegerField(_("minutes"), null=True, blank=True)
    synopsis = models.TextField(
        _("synopsis"),
        max_length=400,
        blank=True,
        help_text=_("It is read aloud, so keep it short."),
    )
    #: Its name in the demo, which goes on adding showings after it is renamed.
    demo_name = models.CharField(max_length=200, blank=True, editable=False)

    class Meta:
        ordering = ["title"]
        constraints = [
            models.UniqueConstraint(
                Lower("title"),
                name="cinema_film_title",
                violation_error_message=_("There is already a film with this title."),
            )
        ]
        verbose_name = _("film")
        verbose_name_plural = _("films")

    def __str__(self) -> str:
        return self.title

    def clean(self) -> None:
        if self.title and not can_be_said(self.spoken_title or self.title):
            message = _("Callers could not ask for this film. Spell here how its title sounds.")
            raise ValidationError({"spoken_title": message})


class Venue(models.Model):
    name = models.CharField(_("name"), max_length=100, unique=True)
    demo_name = models.CharField(max_length=100, blank=True, editable=False)

    class Meta:
        ordering = ["name"]
        verbose_name = _("venue")
        verbose_name_plural = _("venues")

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if self.name and not can_be_said(self.name):
            raise ValidationError({"name": _("Callers could not say this name.")})


def free_seats() -> models.Expression:
    """Return the expression that annotates showings with the seats that are still free."""
    sold = Sum("bookings__seats", filter=Q(bookings__is_cancelled=False))
    return F("capacity") - Coalesce(sold, 0)


def _minute_of(moment: dt.datetime) -> tuple[dt.datetime, dt.datetime]:
    """Return the first and the last instant of a moment's minute, in UTC."""
    first = moment.astimezone(dt.UTC).replace(second=0, microsecond=0)
    return first, first + dt.timedelta(minutes=1, microseconds=-1)


class Showing(models.Model):
    """A film on one screen at one time.

    Whoever counts its seats in order to change them locks its row first.
    """

    film = models.ForeignKey(Film, models.CASCADE, related_name="showings", verbose_name=_("film"))
    venue = models.ForeignKey(
        Venue, models.CASCADE, related_name="showings", verbose_name=_("venue")
    )
    screen = models.CharField(_("screen"), max_length=40, blank=True)
    starts = models.DateTimeField(_("starts"), db_index=True)
    price = models.DecimalField(
        _("price"), max_digits=6, decimal_places=2, validators=[MinValueValidator(0)]
    )
    capacity = models.PositiveIntegerField(_("capacity"))

    class Meta:
        ordering = ["starts", "pk"]
        verbose_name = _("showing")
        verbose_name_plural = _("showings")

    def __str__(self) -> str:
        return f"{self.film}, {timezone.localtime(self.starts):%Y-%m-%d %H:%M}, {self.venue}"

    def clean(self) -> None:
        stored = Showing.lock(self.pk) if self.pk else None
        if stored and self.capacity is not None and (sold := self.sold_seats()) > self.capacity:
            message = _("Seats already booked: %(count)s.") % {"count": sold}
            raise ValidationError({"capacity": message})
        if not (self.venue_id and self.starts) or (stored and stored.opening == self.opening):
            return
        at_that_time = Showing.objects.filter(starts__range=_minute_of(self.starts))
        for other in at_that_time.exclude(pk=self.pk):
            if other.opening == self.opening:
                taken = _("That screen is taken at that time, by %(film)s.")
                raise ValidationError({"starts": taken % {"film": other.film}})

    @property
    def room(self) -> Room:
        return self.venue_id, without_accents(self.screen)

    @property
    def opening(self) -> tuple[Room, dt.datetime]:
        """Its room and the minute at which it starts. No two showings may share them."""
        return self.room, _minute_of(self.starts)[0]

    @property
    def ends(self) -> dt.datetime:
        return self.starts + dt.timedelta(minutes=self.film.minutes or 0)

    @classmethod
    def lock(cls, showing_id: int) -> "Showing | None":
        """Read a showing, and keep others from booking or changing it during this transaction."""
        return cls.objects.select_for_update(no_key=True).filter(pk=showing_id).first()

    def sold_seats(self, besides: "Booking | None" = None) -> int:
        bookings = self.bookings.filter(is_cancelled=False)
        if besides:
            bookings = bookings.exclude(pk=besides.pk)
        return int(bookings.aggregate(seats=Sum("seats", default=0))["seats"])


class Booking(models.Model):
    code = models.CharField(_("code"), max_length=12, unique=True, editable=False)
    showing = models.ForeignKey(
        Showing, models.PROTECT, related_name="bookings", verbose_name=_("showing")
    )
    seats = models.PositiveSmallIntegerField(_("seats"), validators=[MinValueValidator(1)])
    #: As the caller was told, whatever the showing costs later.
    seat_price = models.DecimalField(
        _("price of a seat"), max_digits=6, decimal_places=2, editable=False
    )
    is_cancelled = models.BooleanField(_("cancelled"), default=False)
    #: The number that the caller's telephone showed. It outlasts the record of the call.
    telephone = models.CharField(_("telephone"), max_length=21, blank=True)
    call = models.ForeignKey(
        "calls.Call",
        models.SET_NULL,
        null=True,
        editable=False,
        related_name="bookings",
        verbose_name=_("call"),
    )
    created_at = models.DateTimeField(_("created"), default=timezone.now, editable=False)

    class Meta:
        ordering = ["-created_at"]
        verbose_name = _("booking")
        verbose_name_plural = _("bookings")

    def __str__(self) -> str:
        return self.code

    def clean(self) -> None:
        if (
            self.seats
            and not self.is_cancelled
            and self.showing_id
            and (showing := Showing.lock(self.showing_id))
        ):
            free = showing.capacity - showing.sold_seats(besides=self)
            if self.seats > free:
                raise ValidationError(
                    {"seats": _("Seats still free: %(count)s.") % {"count": free}}
                )

    @property
    def total(self) -> Decimal:
        return self.seat_price * self.seats


class DemoProgress(models.Model):
    """The one row that says how far ahead the demo programme has been loaded."""

    last_day = models.DateField()

    def __str__(self) -> str:
        return str(self.last_day)
