from django.db import models
from django.utils import timezone


class TableRevision(models.Model):
    """The number of a write to a table. Only triggers write these: see `webapp.core.revisions`."""

    number = models.BigIntegerField(primary_key=True)
    table_name = models.CharField(max_length=63)

    def __str__(self) -> str:
        return f"{self.table_name} at {self.number}"


class Submission(models.Model):
    """A form that has been acted on, and what to answer if it arrives again."""

    #: Of who sent what, from which page.
    digest = models.CharField(max_length=64, primary_key=True)
    expires_at = models.DateTimeField(default=timezone.now, db_index=True)
    #: The answer's `status`, `headers` and `content`. It is null if the answer held a secret.
    answer = models.JSONField(null=True)

    def __str__(self) -> str:
        return self.digest
