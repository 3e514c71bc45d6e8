"""Two people work at random in one document, through a network that loses requests and replies.

Each word that they type is unique, so it can be followed. A word may leave the database only if
the person whose page removed it had seen it and chosen to; and it may be there twice only if
someone put it twice in one segment themselves. It works with any kind of document's editor.

`TWO_EDITORS_GAMES=20` plays twenty games in each editor instead of one.
"""

import itertools
import json
import os
import random
import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import pytest
from playwright.sync_api import Page

from tests.browser.conftest import sign_in

#: How often each action that all editors share is taken. An editor's own weigh this much in all.
SHARED_ACTIONS = {"save": 9, "refresh": 2, "undo": 5, "redo": 2, "restore": 2, "reload": 0.3}
OWN_ACTIONS_WEIGHT = 16
SHOWN_FIELDS = ("id", "start", "end", "speaker", "text", "labels", "status")
FEWEST_STEPS = 100
STEPS_BETWEEN_RACES = 12
MOST_STEPS = 600

each_seed = pytest.mark.parametrize("seed", range(int(os.environ.get("TWO_EDITORS_GAMES", "1"))))


def followed_word(number):
    return f"w{number}x"


def words_in(text):
    return re.findall(r"\bw\d+x\b", text)


def words_on(screen):
    return {word for segment in screen["segments"] for word in words_in(segment["text"])}


@dataclass
class Person:
    page: Page
    #: The words that their own actions put on their screen, which they may therefore take back.
    brought: set = field(default_factory=set)
    #: The words that they have seen and chosen to remove.
    given_up: set = field(default_factory=set)
    has_trouble: bool = False


def open_two(open_page, document, *clients):
    pages = [open_page("/", viewport={"width": 1280, "height": 900}) for _ in clients]
    for page, client in zip(pages, clients, strict=True):
        page.add_init_script(path=Path(__file__).with_suffix(".js"))
        sign_in(page, client, document.get_absolute_url())
    return pages


def play(pages, document, actions, seed, *, covering):
    """Plays on until each action in `covering`, an undo, a restore and a conflict have had effect.

    `actions` is JavaScript: an object of functions of `{editor, segment, word, random}`, each of
    which does one thing to that segment as a person would. The first types the new `word`.
    """
    game = _Game(pages, document, actions, seed)
    wanted = {*covering, "undo", "restore", "resolve"}
    for action, going_back in itertools.product([game.typing, covering[0]], ["undo", "restore"]):
        game.race(action, going_back)
        for _ in range(STEPS_BETWEEN_RACES):
            game.step()
    while (missing := wanted - game.effective) or len(game.log) < FEWEST_STEPS:
        assert len(game.log) < MOST_STEPS, f"These never changed a screen: {missing}"
        game.step()
    game.finish()


class _Game:
    def __init__(self, pages, document, actions, seed):
        self.people = [Person(page) for page in pages]
        self.document = document
        self.actions = actions
        self.random = random.Random(seed)
        names = pages[0].evaluate(f"Object.keys({actions})")
        self.weights = SHARED_ACTIONS | dict.fromkeys(names, OWN_ACTIONS_WEIGHT / len(names))
        self.typing = names[0]
        self.stored = self.stored_words()
        self.ever_typed = set(self.stored)
        self.doubled_by_hand = set()
        self.effective = set()
        self.log = []

    def stored_words(self):
        texts = self.document.segments.standing().values_list("text", flat=True)
        return Counter(words_in(" ".join(texts)))

    def step(self):
        person = self.random.choice(self.people)
        (name,) = self.random.choices(list(self.weights), list(self.weights.values()))
        is_settling = person.has_trouble and self.random.random() < 0.4
        self.act(person, "resolve" if is_settling else name, has_cuts=True)

    def race(self, action, going_back):
        """One person acts, the other types in that segment, and the first goes back.

        Chance alone would seldom bring this about in a short game.
        """
        first, second = self.random.sample(self.people, 2)
        segment_id = str(self.random.choice(list(self.document.segments.standing())).pk)
        for person, name in [(first, action), (second, self.typing), (first, going_back)]:
            for each in ("refresh", name, "save"):
                self.act(person, each, has_cuts=False, segment_id=segment_id)

    def act(self, person, name, *, has_cuts, segment_id=None):
        if name == "reload":
            person.page.once("dialog", lambda dialog: dialog.accept())
            person.page.reload()
            name, has_cuts = "save", False
        word = followed_word(1000 + len(self.log))
        order = {"name": name, "seed": self.random.getrandbits(32), "word": word}
        order |= {"hasCuts": has_cuts, "segmentId": segment_id}
        # Playwright passes one string much faster than the same data as objects.
        script = f"order => act({self.actions}, order).then(JSON.stringify)"
        done = json.loads(person.page.evaluate(script, order))
        texts = [segment["text"] for segment in done["after"]["segments"]]
        self.log.append(f"{self.people.index(person)} {name} {done['after']['state']}: {texts}")
        if done["before"] != done["after"]:
            self.effective.add(name)
        person.has_trouble = done["after"]["troubles"] > 0
        self.note_choices(person, name, done)
        self.ever_typed |= words_on(done["after"])
        self.check_database(person)
        return done["after"]

    def note_choices(self, person, name, done):
        before, after = words_on(done["before"]), words_on(done["after"])
        seen = set(words_in(done["seen"]))
        if name == "resolve":
            person.given_up |= seen
        elif name in ("undo", "redo", "restore"):
            person.given_up |= (before - after) & (seen | person.brought)
        else:
            person.given_up |= (before - after) & seen
        if name not in ("save", "refresh", "resolve"):
            person.brought |= after - before
        if name not in self.weights.keys() - SHARED_ACTIONS.keys():
            return
        for segment in done["after"]["segments"]:
            self.doubled_by_hand |= _repeated(Counter(words_in(segment["text"])))

    def check_database(self, person):
        before, self.stored = self.stored, self.stored_words()
        self.expect_none("lost unseen", before.keys() - self.stored.keys() - person.given_up)
        self.expect_none("doubled", _repeated(self.stored) - self.doubled_by_hand)

    def finish(self):
        for person in self.people:
            while self.act(person, "save", has_cuts=False)["state"] != "saved":
                self.expect_none("stuck", [] if person.has_trouble else ["no notice"])
                self.act(person, "resolve", has_cuts=False)
        given_up = set().union(*(person.given_up for person in self.people))
        self.expect_none("never saved", self.ever_typed - self.stored.keys() - given_up)
        stored = [_shown(segment.as_json()) for segment in self.document.segments.standing()]
        for person in self.people:
            screen = self.act(person, "refresh", has_cuts=False)
            assert [_shown(segment) for segment in screen["segments"]] == stored

    def expect_none(self, fault, words):
        assert not words, "\n".join([f"{fault}: {sorted(words)}", *self.log[-40:]])


def _repeated(counts):
    return {word for word, count in counts.items() if count > 1}


def _shown(segment):
    return {name: segment[name] for name in SHOWN_FIELDS}
