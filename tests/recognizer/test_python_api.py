"""docs/python.md, whose examples run and whose list of names is true."""

import doctest
import importlib
import json
import re

from django.core.management import call_command

from tests.plugins import ROOT

PAGE = ROOT / "docs/python.md"


def test_the_examples_print_what_they_show(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    call_command("say", re.search('locutorio say "(.*)"', PAGE.read_text())[1], "-o", "request.wav")
    failed, attempted = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert attempted > 20
    assert not failed


def test_the_promised_names_exist_and_include_all_that_were_released():
    table = PAGE.read_text().partition("## What is promised")[2].partition("\n## ")[0]
    promised = set()
    for row in re.findall(r"^\| `.*", table, re.M):
        module, *names = re.findall("`(.*?)`", row)
        assert set(names) <= set(importlib.import_module(module).__all__)
        promised |= {f"{module}.{name}" for name in names}
    for release in (ROOT / "tests/production/released").glob("*.json"):
        assert set(json.loads(release.read_text())["python"]) <= promised
