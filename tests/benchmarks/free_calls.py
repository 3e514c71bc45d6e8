"""Plays scripted free conversations, and judges each turn by facts that its script gives.

`tests/benchmarks/held_out/README.md` describes the scripts.
"""

import csv
import datetime as dt
import re
from dataclasses import dataclass, field

import yaml

from dialogue.answers import read_answers
from dialogue.definition import CONFIRMATION, SHIPPED_DOMAINS, json_value, load_domain
from dialogue.domains import cinema, reception
from dialogue.management import Customisation
from recognizer.language import get_language

NOW = dt.datetime(2027, 3, 9, 16)
_MAX_FOLLOW_UPS = 7
ACTIONS = ("booked", "cancelled", "changed", "transfer", "dial", "message")
# The prompts by which a reply says each thing.
_PROMPTS = {
    "not_on": ["no_such_film"],
    "no_such_person": ["no_such_person"],
    "robot": ["identity"],
    "goodbye": ["goodbye"],
    "unmet_wish": ["wish"],
    "help": ["offer_person", "may_ask_for_person", "check_operator", "ask_message"],
}


@dataclass
class Result:
    script: dict
    #: What was said, its exchange, and whether the reply was a good one.
    turns: list = field(default_factory=list)
    outcomes: list = field(default_factory=list)
    has_failed: bool = False

    @property
    def is_reached(self):
        goals = self.script.get("goal") or []
        is_done = len(goals) == len(self.outcomes) and all(map(fits, goals, self.outcomes))
        return is_done and not self.has_failed


def play_all(folder, line, encoder):
    sheet = folder / f"{line}-answers.csv"
    customisation = Customisation(answers=tuple(read_answers(sheet)), encoder=encoder)
    with open(sheet, encoding="utf-8") as lines:
        rows = list(csv.DictReader(lines))
    scripts = yaml.safe_load((folder / f"{line}.yaml").read_text("utf-8"))
    return [_Caller(line, script, customisation, rows).play() for script in scripts]


def start(line, customisation, language="es", booked=None):
    """A conversation on the demo's records, and the code of the booking made before it."""
    if line == "reception":
        entries = reception.demo_directory()
        call = reception.start_conversation(lambda: entries, language, _customisation=customisation)
        return call, ""
    box_office, code = cinema.MemoryBoxOffice(cinema.demo_programme(NOW.date())), ""
    if booked:
        showings = box_office.showings(NOW, booked["film"])
        moment = f"{booked['date']} {booked['time']}"
        showing = next(each for each in showings if f"{each.starts:%F %H:%M}" == moment)
        code = box_office.book(showing, booked["seats"]).code
    call = cinema.start_conversation(
        box_office, lambda: NOW, language, _customisation=customisation
    )
    return call, code


def fits(wanted, found):
    if wanted.get("action") == "help":
        return found.get("action") == "message" or found.get("to") == "operator"
    return all(str(found.get(key)) == str(value) for key, value in wanted.items())


class _Caller:
    def __init__(self, line, script, customisation, answer_rows):
        self._script, self._line, self._rows = script, line, answer_rows
        self._conversation, self._code = start(line, customisation, "es", script.get("booked"))
        # Every call starts in Spanish, and has to find the caller's language by itself.
        self._conversation.follow_language()
        self._result = Result(script)

    def play(self):
        for turn in self._script["turns"]:
            reply = self._say(turn["say"], lambda reply, turn=turn: self._is_good(turn, reply))
            is_good = self._result.turns[-1][2]
            if self._checks_question(reply):
                answer = self._script["yes"] if is_good else "no"
                self._say(answer, lambda reply, turn=turn: self._is_good(turn, reply))
            self._result.has_failed |= bool(turn.get("needed")) and not is_good
            self._finish(int(turn.get("finish") or 0))
        return self._result

    def _finish(self, count):
        """Answers what is asked until `count` more outcomes have happened."""
        goals, outcomes = self._script.get("goal") or [], self._result.outcomes
        if count and self._result.turns[-1][1].reply.outcome and self._has_just_acted:
            count -= 1
        target = min(len(outcomes) + count, len(goals))
        for _ in range(_MAX_FOLLOW_UPS * count):
            if len(outcomes) >= target:
                return
            asked = self._conversation.reply
            if not (answer := self._answer_to(asked, goals[len(outcomes)])):
                return
            self._say(answer, lambda reply, asked=asked: self._moves_on(asked, reply))

    def _answer_to(self, asked, goal):
        if_asked = self._script.get("if_asked") or {}
        if asked.takes_message:
            return if_asked.get("message", "Que me llamen, por favor.")
        if asked.expects != CONFIRMATION:
            return if_asked.get(asked.expects)
        return self._script["yes"] if self._leads_to(asked, goal) else None

    def _leads_to(self, asked, goal):
        """Says whether a yes to the question is a step towards the goal."""
        if asked.task == "operator":
            return goal["action"] == "help" or goal.get("to") == "operator"
        tasks = {"booked": "book", "cancelled": "cancel", "changed": "change", "help": "message"}
        is_other_action = asked.task in (*tasks.values(), "transfer", "dial") and (
            asked.task != tasks.get(goal["action"], goal["action"])
        )
        proposed = self._proposed(asked)
        differs = any(str(proposed.get(key, value)) != str(value) for key, value in goal.items())
        return not (is_other_action or differs)

    def _moves_on(self, asked, reply):
        if reply.is_repair or (reply.text == asked.text and not reply.outcome):
            return False
        goals, outcomes = self._script["goal"], self._result.outcomes
        if self._has_just_acted:
            return fits(goals[len(outcomes) - 1], outcomes[-1])
        return bool(self._answer_to(reply, goals[len(outcomes)]))

    def _say(self, text, judge):
        exchange = self._conversation.read(str(text).replace("{code}", self._code))
        outcome = exchange.reply.outcome or {}
        self._has_just_acted = outcome.get("action") in ACTIONS and not outcome.get("is_addition")
        if self._has_just_acted:
            self._result.outcomes.append(outcome)
            self._code = outcome.get("code", self._code)
        self._result.turns.append((text, exchange, bool(judge(exchange.reply))))
        return exchange.reply

    def _is_good(self, turn, reply):
        return any(
            all(self._holds(key, value, reply) for key, value in good.items())
            for good in turn["good"]
        )

    def _holds(self, key, value, reply):
        values = value if isinstance(value, list) else [value]
        match key:
            case "answer":
                return all(self._has_answer(each, reply) for each in values)
            case "mentions":
                return all(self._mentions(each, reply) for each in values)
            case "omits":
                return not any(self._mentions(each, reply) for each in values)
            case "asks":
                return reply.expects in values and not reply.is_repair
            case "proposes":
                return reply.expects == CONFIRMATION and fits(value, self._proposed(reply))
            case "offers_help":
                return bool(reply.transfer) or self._says("help", reply)
            case "says":
                return self._says(value, reply)
            case "outcome":
                return fits(value, reply.outcome or {})
        raise ValueError(f"{self._script['id']}: no such check as {key}")

    def _has_answer(self, answer_id, reply):
        column = "question" if self._checks_question(reply) else "answer"
        return any(row[column] in reply.text for row in self._rows if row["id"] == answer_id)

    def _checks_question(self, reply):
        return reply.expects == CONFIRMATION and reply.task == "question"

    def _mentions(self, fact, reply):
        fact, text = str(fact).replace("{code}", self._code), reply.text.lower()
        if not re.fullmatch(r"\d\d:\d\d", fact):
            return fact.lower() in text
        named = get_language(self._conversation.language.code).name_time(
            dt.time.fromisoformat(fact)
        )
        ways = "|".join(map(re.escape, [fact, fact.removeprefix("0"), named.lower()]))
        return bool(re.search(rf"(?<![\d:])({ways})", text))

    def _proposed(self, reply):
        proposal = self._conversation._policy.proposal
        values = proposal.values if proposal else reply.states
        return {slot: json_value(value) for slot, value in values.items()}

    def _says(self, kind, reply):
        prompts = load_domain(
            SHIPPED_DOMAINS / self._line, self._conversation.language.code
        ).prompts
        texts = (text for name, text in prompts.items() if name.startswith(tuple(_PROMPTS[kind])))
        patterns = (".+".join(map(re.escape, re.split(r"\{\w+\}", text))) for text in texts)
        return any(re.search(pattern, reply.text, re.IGNORECASE) for pattern in patterns)
