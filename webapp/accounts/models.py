import datetime as dt
import hashlib
import secrets
from typing import Self

from django.contrib.auth.models import Group, Permission, User
from django.db import models
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

INVITATION_LIFE = dt.timedelta(days=7)
#: For each role that has one, its group and the apps that it may manage.
_GROUPS = {"staff": ("Staff", ["cinema", "reception"]), "teacher": ("Teachers", ["practice"])}


class Secret(models.Model):
    """A row that is found by a random secret, which is shown once and kept only as a digest."""

    digest = models.CharField(max_length=64, unique=True, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)

    class Meta:
        abstract = True

    def issue(self) -> str:
        """Save the row under a new secret, and return the secret."""
        secret = secrets.token_urlsafe(32)
        self.digest = _digest(secret)
        self.save()
        return secret

    @classmethod
    def matching(cls, secret: str) -> models.QuerySet[Self]:
        return cls._default_manager.filter(digest=_digest(secret))


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


class Invitation(Secret):
    """A link with which one person can make an account that has a role."""

    class Role(models.TextChoices):
        ANNOTATOR = "annotator", _("Annotator: uploads and corrects")
        REVIEWER = "reviewer", _("Reviewer: also assigns and approves")
        STAFF = "staff", _("Staff: takes calls, and runs the programme and the directory")
        TEACHER = "teacher", _("Teacher: makes pronunciation lists, and follows learners")
        LEARNER = "learner", _("Learner: practises pronunciation")

    name = models.CharField(_("name"), max_length=150)
    role = models.CharField(_("role"), max_length=10, choices=Role, default=Role.ANNOTATOR)
    corpora = models.ManyToManyField("corpora.Corpus", blank=True, verbose_name=_("corpora"))

    def __str__(self) -> str:
        return self.name

    @property
    def expires_at(self) -> dt.datetime:
        return self.created_at + INVITATION_LIFE

    def redeem(self, user: User) -> None:
        """Give a new user this invitation's name, role and corpora, and use the invitation up.

        In those corpora a reviewer reviews, and anyone else annotates.
        """
        user.first_name = self.name
        user.is_staff = self.role == self.Role.STAFF
        user.save()
        if self.role in _GROUPS:
            name, apps = _GROUPS[self.role]
            group, _is_new = Group.objects.get_or_create(name=name)
            group.permissions.add(*Permission.objects.filter(content_type__app_label__in=apps))
            user.groups.add(group)
        role = self.role if self.role == self.Role.REVIEWER else self.Role.ANNOTATOR
        for corpus in self.corpora.all():
            corpus.memberships.create(user=user, role=role)
        self.delete()


class ApiToken(Secret):
    """The secret with which a program acts as a user."""

    user = models.ForeignKey(User, models.CASCADE, related_name="api_tokens")
    name = models.CharField(_("name"), max_length=100)

    def __str__(self) -> str:
        return self.name

    @classmethod
    def user_of(cls, request: HttpRequest) -> User | None:
        """Return the active user whose token the request bears, if any."""
        scheme, _space, secret = request.headers.get("Authorization", "").partition(" ")
        token = cls.matching(secret.strip()).filter(user__is_active=True).first()
        return token.user if token and scheme.lower() == "bearer" else None
