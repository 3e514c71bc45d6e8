from django.core.management.commands import makemessages


class Command(makemessages.Command):
    # Engines know nothing of Django, so their messages are collected from where they are raised.
    xgettext_options = [
        *makemessages.Command.xgettext_options,
        "--keyword=FileError:2",
        "--keyword=DownloadError:2",
        "--keyword=NotOnHubError:2",
        "--keyword=worded",
    ]
