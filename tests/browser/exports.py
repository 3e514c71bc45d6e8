"""A document's exports, fetched as the person who has a page open."""

import csv
import io


def exported(page, document, format_name):
    return page.request.get(f"{document.get_absolute_url()}export/{format_name}/").body()


def shot_rows(page, video):
    return list(csv.DictReader(io.StringIO(exported(page, video, "csv").decode("utf-8-sig"))))
