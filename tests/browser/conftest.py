import contextlib
import functools
import os
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connections
from playwright.sync_api import expect, sync_playwright

from recognizer.speech.audio import to_wav

expect.set_options(timeout=60_000)


@pytest.fixture(scope="package")
def chromium():
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    with sync_playwright() as playwright:
        yield lambda flags: playwright.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def open_page(chromium, site):
    """Opens a path with no cookies. A script error, or a breach of the CSP, fails the test."""
    errors = []
    with contextlib.ExitStack() as browsers:

        def launch(flags=()):
            return browsers.enter_context(contextlib.closing(chromium(list(flags))))

        plain_browser = functools.cache(launch)

        def open_page(path, flags=(), **options):
            browser = launch(flags) if flags else plain_browser()
            page = browser.new_page(**{"base_url": site.url, "locale": "en", **options})
            page.on("pageerror", lambda error: errors.append(error))
            page.on(
                "console", lambda m: "Content Security Policy" in m.text and errors.append(m.text)
            )
            page.goto(path)
            return page

        yield open_page
    assert errors == []


def microphone_flags(file, samples, *, loops=False):
    file.write_bytes(to_wav(samples, 16_000))
    return [
        "--use-fake-ui-for-media-stream",
        "--use-fake-device-for-media-stream",
        f"--use-file-for-fake-audio-capture={file}{'' if loops else '%noloop'}",
    ]


def meanwhile(action, *arguments):
    """Does something to a document. Announcing it needs an event loop, and Playwright has ours."""
    with ThreadPoolExecutor(1) as thread:
        done = thread.submit(action, *arguments)
        thread.submit(connections.close_all)
    return done.result()


def sign_in(page, client, path):
    cookie = {"name": "sessionid", "value": client.session.session_key, "url": page.url}
    page.context.add_cookies([cookie])
    page.goto(path)
