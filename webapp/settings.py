"""Settings. What an operator can change comes from the environment: see docs/reference.md."""

import os
import warnings
from pathlib import Path
from urllib.parse import unquote, urlsplit

import dj_database_url
import django_stubs_ext
import tzlocal
from django.conf import global_settings
from django.utils.functional import SimpleLazyObject, lazystr

from webapp.core.home import Home

django_stubs_ext.monkeypatch()

_PACKAGE = Path(__file__).parent


def _listed(variable: str) -> list[str]:
    return os.environ.get(variable, "").replace(",", " ").split()


def _is_on(variable: str, *, default: bool) -> bool:
    value = os.environ.get(variable, "").strip().lower()
    return value not in ("0", "false", "no", "off") if value else default


HOME = Home.from_environment()
# Lazy, so that the commands that store nothing need no home.
SECRET_KEY = os.environ.get("LOCUTORIO_SECRET_KEY") or lazystr(
    SimpleLazyObject(lambda: HOME.secret_key)
)
DEBUG = _is_on("LOCUTORIO_DEBUG", default=False)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *_listed("LOCUTORIO_HOSTS")]
CSRF_TRUSTED_ORIGINS = [f"https://{host}" for host in _listed("LOCUTORIO_HOSTS")]
_HTTPS_ONLY = _is_on("LOCUTORIO_HTTPS", default=True)
SECURE_SSL_REDIRECT = _HTTPS_ONLY
SESSION_COOKIE_SECURE = _HTTPS_ONLY
CSRF_COOKIE_SECURE = _HTTPS_ONLY
SECURE_HSTS_INCLUDE_SUBDOMAINS = _HTTPS_ONLY
SECURE_HSTS_PRELOAD = _HTTPS_ONLY
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _HTTPS_ONLY else 0
# Monitors talk to each process directly, behind the proxy.
SECURE_REDIRECT_EXEMPT = ["^(healthz|readyz|metrics)$"]

INSTALLED_APPS = [
    "webapp.core",
    "webapp.accounts",
    "webapp.jobs",
    "webapp.registry",
    "webapp.corpora",
    "webapp.calls",
    "webapp.transcripts",
    "webapp.manuscripts",
    "webapp.switchboard",
    "webapp.videos",
    "webapp.practice",
    "webapp.training",
    "webapp.cinema",
    "webapp.reception",
    "webapp.telephone",
    "webapp.api",
    "webapp.operations",
    "webapp.services",
    "webapp.commands",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.postgres",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_htmx",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "webapp.core.middleware.ContentSecurityPolicy",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "webapp.core.middleware.Refusals",
    "webapp.core.middleware.FullDisk",
]
ROOT_URLCONF = "webapp.urls"
# The wheel has the templates inside the package, and a checkout has them beside it.
_TEMPLATES_PARENT = _PACKAGE if (_PACKAGE / "templates").exists() else _PACKAGE.parent
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_TEMPLATES_PARENT / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]
LOGIN_URL = "accounts:login"
LOGIN_REDIRECT_URL = "corpora:list"
LOGOUT_REDIRECT_URL = "home"
AUTHENTICATION_BACKENDS = ["webapp.accounts.backend.LimitedBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

EMBEDS_POSTGRES = not os.environ.get("DATABASE_URL")
DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.postgresql",
        "HOST": str(HOME.sockets),
        "PORT": 5432,
        "NAME": "postgres",
        "USER": "postgres",
    }
    if EMBEDS_POSTGRES
    else dj_database_url.parse(os.environ["DATABASE_URL"])
}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

EMBEDS_REDIS = not os.environ.get("REDIS_URL")
REDIS_URL = os.environ.get("REDIS_URL") or f"unix://{HOME.redis_socket}"
CELERY_BROKER_URL = REDIS_URL.replace("unix://", "redis+socket://").replace(
    "?db=", "?virtual_host="
)
# The default layer's blocking reads time out when idle, with redis-py 8. The retry also replaces a
# connection that was idle while Redis restarted.
CHANNEL_LAYERS = {
    "default": {
        "BACKEND": "channels_redis.pubsub.RedisPubSubChannelLayer",
        "CONFIG": {
            "hosts": [{"address": REDIS_URL, "socket_timeout": None, "retry_on_timeout": True}]
        },
    }
}
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_WORKER_REDIRECT_STDOUTS = False
CELERY_BROKER_CONNECTION_MAX_RETRIES = None

LANGUAGE_CODE = "es"
LANGUAGES = [("es", "Español"), ("en", "English")]
LOCALE_PATHS = [_PACKAGE / "locale"]
TIME_ZONE = os.environ.get("LOCUTORIO_TIME_ZONE") or tzlocal.get_localzone_name() or "UTC"

MEDIA_ROOT = HOME.media
_S3 = urlsplit(os.environ.get("LOCUTORIO_S3_URL", ""))
SHARES_MEDIA = bool(_S3.hostname)
_BUCKET = {
    "BACKEND": "webapp.core.object_storage.BucketStorage",
    "OPTIONS": {
        "endpoint_url": f"{_S3.scheme}://{_S3.netloc.rpartition('@')[2]}",
        "access_key": unquote(_S3.username or ""),
        "secret_key": unquote(_S3.password or ""),
        "bucket_name": _S3.path.strip("/"),
        "region_name": os.environ.get("LOCUTORIO_S3_REGION") or "us-east-1",
    },
}
STORAGES = global_settings.STORAGES | ({"default": _BUCKET} if SHARES_MEDIA else {})
MAX_UPLOAD_BYTES = 4 * 2**30
DATA_UPLOAD_MAX_MEMORY_SIZE = 8 * 2**20
DATA_UPLOAD_MAX_NUMBER_FILES = 500
# A film's form in the admin has a row for each coming showing.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
STATIC_URL = "static/"
STATICFILES_DIRS = [_PACKAGE / "static"]
# Served from where they are installed, so there is no collecting step to forget.
WHITENOISE_USE_FINDERS = True
warnings.filterwarnings("ignore", "StreamingHttpResponse must consume synchronous iterators")

_LOGS_JSON = os.environ.get("LOCUTORIO_LOG_FORMAT") == "json"
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "ours": {
            "class": f"webapp.core.logs.{'Json' if _LOGS_JSON else 'Plain'}Formatter",
            "format": "%(asctime)s %(levelname)s %(name)s: %(message)s",
        }
    },
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "ours"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "ERROR"},
        # It warns of each malformed message, so a peer could fill the log.
        "aiosipua.message": {"level": "ERROR"},
        **{package: {"level": "INFO"} for package in ("dialogue", "recognizer", "tts", "webapp")},
        "webapp.events": {"level": "INFO" if _LOGS_JSON else "WARNING"},
    },
}

LOADS_DEMO = _is_on("LOCUTORIO_DEMO", default=True)
LOADS_SAMPLES = _is_on("LOCUTORIO_SAMPLES", default=LOADS_DEMO)
# With none listed, each line speaks every language that it has files for.
CALL_LANGUAGES = _listed("LOCUTORIO_LANGUAGES")
# The site's engines, by their registered names. With no transcriber named, the best is chosen.
TRANSCRIBER = os.environ.get("LOCUTORIO_TRANSCRIBER", "")
PHONE_SCORER = os.environ.get("LOCUTORIO_PHONE_SCORER") or "builtin"
SYNTHESISER = os.environ.get("LOCUTORIO_SYNTHESISER") or "units"
MAX_CALLS = int(os.environ.get("LOCUTORIO_MAX_CALLS") or 40)
CALLS_PER_ADDRESS = int(os.environ.get("LOCUTORIO_CALLS_PER_ADDRESS") or 100)
CALL_HOLD_SECONDS = float(os.environ.get("LOCUTORIO_CALL_HOLD_SECONDS") or 30)
RING_SECONDS = float(os.environ.get("LOCUTORIO_RING_SECONDS") or 20)
# The telephone's address as peers beyond a NAT know it, and the UDP ports for its sound.
SIP_PUBLIC_ADDRESS = os.environ.get("LOCUTORIO_SIP_PUBLIC_ADDRESS", "").strip()
RTP_PORTS = os.environ.get("LOCUTORIO_RTP_PORTS", "").strip() or "10000-10999"
# Calls share the cores with jobs, and someone is waiting on a call.
WORKER_NICENESS = int(os.environ.get("LOCUTORIO_WORKER_NICENESS") or 10)
_DOMAIN_FOLDERS = filter(None, os.environ.get("LOCUTORIO_DOMAINS", "").split(os.pathsep))
DOMAINS = {folder.name: folder for folder in (Path(each).resolve() for each in _DOMAIN_FOLDERS)}

_SMTP = urlsplit(os.environ.get("LOCUTORIO_SMTP_URL", ""))
SENDS_MAIL = bool(_SMTP.hostname)
EMAIL_USE_SSL = _SMTP.scheme == "smtps"
EMAIL_USE_TLS = _SMTP.scheme == "smtp+tls"
EMAIL_HOST = _SMTP.hostname or ""
EMAIL_PORT = _SMTP.port or (465 if EMAIL_USE_SSL else 587 if EMAIL_USE_TLS else 25)
EMAIL_HOST_USER = unquote(_SMTP.username or "")
EMAIL_HOST_PASSWORD = unquote(_SMTP.password or "")
EMAIL_TIMEOUT = 30
DEFAULT_FROM_EMAIL = os.environ.get("LOCUTORIO_MAIL_FROM") or "locutorio@localhost"

# These are named, not imported, so that a command loads only the engines it uses.
CALL_LINES = {
    "cinema": "webapp.cinema.line.CinemaLine",
    "reception": "webapp.reception.line.ReceptionLine",
}
CALL_WHISPER_FINDER = "webapp.transcripts.engines.whisper_for_calls"
CALL_SWITCHBOARD = "webapp.switchboard.transfers.DeskSwitchboard"
SWITCHBOARD_DIRECTORY = "webapp.reception.directory.StaffDirectory"
UPLOAD_TAKERS = ["webapp.manuscripts.intake", "webapp.videos.intake"]
FOOTAGE_FINDER = "webapp.videos.shots.footage_of"
JOB_KINDS = {
    "transcribe": "webapp.transcripts.jobs.transcription.STAGES",
    "import_transcript": "webapp.transcripts.jobs.transcript_import.STAGES",
    "translate": "webapp.transcripts.jobs.translation.STAGES",
    "revise_dictation": "webapp.transcripts.jobs.dictation.REVISE",
    "file_dictation": "webapp.transcripts.jobs.dictation.FILE",
    "recognise_call": "webapp.transcripts.jobs.call_recognition.STAGES",
    "deliver_message": "webapp.switchboard.messages.STAGES",
    "import_corpus": "webapp.transcripts.jobs.corpus_import.STAGES",
    "export_corpus": "webapp.transcripts.jobs.corpus_export.STAGES",
    "spot_keyword": "webapp.transcripts.jobs.spotting.STAGES",
    "install_whisper": "webapp.transcripts.jobs.model_install.STAGES",
    "first_download": "webapp.transcripts.jobs.first_download.STAGES",
    "open_manuscript": "webapp.manuscripts.jobs.OPEN",
    "import_sheets": "webapp.manuscripts.jobs.IMPORT",
    "learn_hand": "webapp.manuscripts.jobs.LEARN",
    "read_again": "webapp.manuscripts.jobs.READ",
    "find_shots": "webapp.videos.jobs.STAGES",
    "transcribe_request": "webapp.api.transcription.STAGES",
    "import_text": "webapp.training.jobs.IMPORT_TEXT",
    "import_model": "webapp.training.jobs.IMPORT_MODEL",
    "freeze": "webapp.training.jobs.FREEZE",
    "take_frozen": "webapp.training.jobs.TAKE_FROZEN",
    "audit": "webapp.training.jobs.AUDIT",
    "train": "webapp.training.jobs.TRAIN",
    "evaluate": "webapp.training.jobs.EVALUATE",
}
# These have a queue and a worker of their own, so that calls and uploads never wait behind them.
TRAINING_JOB_KINDS = (
    "freeze",
    "take_frozen",
    "audit",
    "train",
    "evaluate",
    "learn_hand",
    "first_download",
)
# Their rows record that they were done, so they are never deleted.
KEPT_JOB_KINDS = ("first_download",)
HOUSEKEEPING = [
    "webapp.accounts.housekeeping.delete_expired_sessions",
    "webapp.training.housekeeping.delete_spent_checkpoints",
    "webapp.jobs.runner.resend_stalled",
    "webapp.jobs.control.delete_old_jobs",
    "webapp.calls.records.end_abandoned_calls",
    "webapp.calls.records.delete_expired_audio",
    "webapp.transcripts.dictation.saving.end_abandoned",
    "webapp.switchboard.housekeeping.delete_expired_audio",
]
