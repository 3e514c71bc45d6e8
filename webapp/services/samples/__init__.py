"""A recording, a page and a video of our own making, for a new site to try each tool on.

The speech is the shipped voice's, the page is set in the font Caveat (Impallari Type, SIL Open Font
License), and the video's pictures are drawn.
"""

from pathlib import Path

from django.conf import settings
from django.contrib.auth.models import User
from django.core.files.base import ContentFile
from django.utils import translation
from django.utils.translation import gettext as _

from webapp.corpora import uploads
from webapp.corpora.models import Corpus

_NAMES = ("aviso.opus", "carta.png", "paisajes.mp4")


@translation.override(settings.LANGUAGE_CODE)
def load_samples(admin: User) -> None:
    corpus = Corpus.objects.create(name=_("Samples"))
    files = [ContentFile(Path(__file__).with_name(name).read_bytes(), name) for name in _NAMES]
    for error in uploads.add_files(corpus, admin, files, {}):
        raise error
