"""The receptionist's tasks: a form whose subject is a person, a department or an extension."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from dialogue.definition import (
    CONFIRMATION,
    MESSAGE,
    Card,
    Domain,
    Meaning,
    Record,
    Reply,
    SlotValue,
)
from dialogue.domains.reception._directory import Entry, department_entry, records_of
from dialogue.domains.reception._speaking import dictated_email, grouped, one_by_one, tel_link
from dialogue.management import (
    MAX_CARDS,
    MAX_SPOKEN_OPTIONS,
    Actions,
    Clock,
    Customisation,
    FormPolicy,
)

# The slots that say whom a task is about.
SUBJECT = ("person", "department", "number")
_FIELDS = ("extension", "email", "office", "hours")
_MAX_DIGITS = 15


class DirectoryTasks(FormPolicy):
    """Puts calls through, looks up details, dials numbers and takes messages."""

    def __init__(
        self,
        domain: Domain,
        now: Clock,
        customisation: Customisation,
        directory: Callable[[], Sequence[Entry]],
    ) -> None:
        super().__init__(domain, now, customisation, Actions())
        self._directory = directory
        self._respellings: dict[str, str] = {}
        #: The details that were asked for besides the one in the slot `field`.
        self._other_fields: list[str] = []
        self.last_reply = replace(self.last_reply, cards=self._department_cards())
        self._prompt = replace(self._prompt, cards=self.last_reply.cards)

    def records(self) -> tuple[Record, ...]:
        return records_of(tuple(self._directory()))

    def respellings(self) -> Mapping[str, str]:
        return self._respellings

    def doubted(self) -> set[SlotValue]:
        proposed = self._prompt.states.get("person")
        return super().doubted() | ({proposed} if proposed else set())

    def settle(self, meaning: Meaning) -> None:
        super().settle(meaning)
        self._narrow_by_department(meaning)
        if named := meaning.candidates.get("person"):
            # "Sí, Ana" is the Ana just proposed, and "no, Ana" is another.
            is_agreed = meaning.intent == "yes"
            likely = [name for name in named if (name in self.doubted()) == is_agreed]
            meaning.narrow("person", likely or named)

    def _narrow_by_department(self, meaning: Meaning) -> None:
        """Lets a department pick among the people named in this turn, or offered just before."""
        named = meaning.candidates.get("person")
        is_choosing = not named and meaning.intent == "inform" and "person" not in meaning.slots
        names = self._candidates.get("person") if is_choosing else named
        if names and (department := meaning.slots.get("department")):
            staff = self._entries({"department": department})
            there = dict.fromkeys(entry.name for entry in staff if entry.name in names)
            meaning.narrow("person", list(there) or named or ())

    def _task_for(self, meaning: Meaning) -> str:
        number = meaning.slots.get("number")
        is_outside = number and not self._entries({"number": number})
        return "dial" if is_outside else super()._task_for(meaning)

    def _remember(self, meaning: Meaning) -> None:
        said = meaning.given | meaning.impossible
        is_choosing = self.last_reply.expects == "department" and meaning.intent == "inform"
        if said & set(SUBJECT) and not is_choosing and self._goal != "dial":
            if meaning.intent == "no":
                self.register.refused = self.doubted()
            self.register.forget(set(SUBJECT) - said)
            self._candidates.clear()
        if "field" in said and meaning.intent in ("inform", "no") and not said & set(SUBJECT):
            self._goal = "lookup"
        if "field" in said:
            self._other_fields = asked_fields(meaning) if "several" in meaning.details else []
        super()._remember(self._with_whole_number(meaning))

    def _with_whole_number(self, meaning: Meaning) -> Meaning:
        """Joins a turn's digits to those just read back, for someone who dictates slowly."""
        begun, more = self._prompt.states.get("number"), meaning.slots.get("number")
        is_going_on = self._goal == "dial" and self._prompt.expects == CONFIRMATION
        if not (is_going_on and begun and more and meaning.intent == "inform"):
            return meaning
        fits = len(f"{begun}{more}") <= self.domain.slots["number"].length + 1
        return replace(meaning, slots={"number": f"{begun}{more}"}) if fits else meaning

    def _next_step(self, goal: str) -> Reply:
        if goal == "dial":
            return self._propose_number()
        if not (self._candidates.get("person") or set(SUBJECT) & set(self._slots)):
            if departments := self._candidates.get("department"):
                options = self._words.listed(map(str, departments[:MAX_SPOKEN_OPTIONS]), "or")
                cards = self._cards("department", departments)
                return self._ask("ask_among", "department", cards, options=options)
            return self._ask(f"ask_person_{goal}", "person", self._department_cards())
        if not (entries := self._meant()):
            number = self._slots.get("number")
            if goal == "transfer" and len(str(number or "")) >= self.domain.slots["number"].length:
                self._goal = "dial"
                return self._propose_number()
            self.register.forget(SUBJECT)
            self._candidates.clear()
            prompt = "no_such_extension" if number else "no_such_person"
            return self._prefixed(prompt, self._next_step(goal))
        if len(entries) > 1:
            return self._ask_which(entries)
        return self._look_up(entries[0]) if goal == "lookup" else self._propose(goal, entries[0])

    def _meant(self) -> list[Entry]:
        """Returns the entries that fit what was said. A name outweighs a wrong department."""
        names = {*self._candidates.get("person", ()), self._slots.get("person")} - {None}
        others = {slot: self._slots[slot] for slot in SUBJECT[1:] if slot in self._slots}
        if names:
            named = [entry for entry in self._directory() if entry.name in names]
            return [entry for entry in named if _fits(entry, others)] or named
        if "number" in others:
            return self._entries({"number": others["number"]})
        staff = self._entries(others)
        return [department_entry(staff[0].department, staff)] if staff else []

    def _ask_which(self, entries: Sequence[Entry]) -> Reply:
        """Asks which of several entries is meant."""
        names = Counter(entry.name for entry in entries)
        cards = []
        for entry in entries[:MAX_CARDS]:
            is_name_enough = entry.name and names[entry.name] == 1
            slots = {"person": entry.name} if is_name_enough else _slots_of(entry)
            cards.append(Card(entry.callee.name, entry.department, slots))
        slot = "person" if len(names) > 1 else "department"
        if len(entries) > MAX_SPOKEN_OPTIONS:
            return self._ask(f"ask_{slot}_of_many", slot, cards, count=len(entries))
        options = self._words.listed(map(self._described, entries), "or")
        return self._ask("ask_among", slot, cards, options=options)

    def _propose(self, goal: str, entry: Entry) -> Reply:
        """Asks whether to put the call through to an entry, or to take a message for it."""
        known = _slots_of(entry)
        states = {slot: value for slot, value in known.items() if slot != "number"}

        def refuse() -> Reply:
            self.register.refused.add(entry.callee.name)
            self.register.forget(SUBJECT)
            self._candidates.clear()
            return self._prefixed("agreed", self._pursue_goal())

        text = self._words.say(f"confirm_{goal}", name=self._described(entry))
        if goal == MESSAGE:
            return self._offer_message(text, entry.callee, refuse, states, is_binding=True)
        return self._confirm(
            text,
            lambda: self._transfer(entry.callee),
            refuse,
            states,
            is_binding=True,
            implied=known,
        )

    def _propose_number(self) -> Reply:
        if not self._words.has_screen:
            # Dialling is a link on the caller's screen.
            self._forget()
            return self._offer_operator(self._words.say("cannot_dial"))
        if not (number := str(self._slots.get("number", ""))):
            return self._ask("ask_number", "number")
        if len(number) > _MAX_DIGITS:
            del self._slots["number"]
            return self._prefixed("number_too_long", self._ask("ask_number", "number"))

        def dial() -> Reply:
            outcome = {"action": "dial", "number": number, "link": tel_link(number)}
            return self._done(self._words.say("done_dial"), outcome)

        def refuse() -> Reply:
            self.register.forget(["number"])
            return self._prefixed("agreed", self._pursue_goal())

        self._respellings = {grouped(number): one_by_one(number)}
        text = self._words.say("confirm_dial", number=grouped(number))
        return self._confirm(text, dial, refuse, {"number": number}, is_binding=True)

    def _look_up(self, entry: Entry) -> Reply:
        """Says the detail that was asked for, or asks which one."""
        if not (field := str(self._slots.get("field", ""))):
            cards = [
                Card(self._words.value("field", value), "", {"field": value})
                for value in self.domain.slots["field"].values
            ]
            return self._ask("ask_field", "field", cards)
        self._respellings = {}
        told = {each: self._detail(entry, each) for each in (field, *self._other_fields)}
        outcome = {
            "action": "lookup",
            **entry.callee.facts,
            "field": field,
            "value": told[field][0],
        }
        others = {each: value for each, (value, _) in told.items() if each != field}
        text = " ".join(sentence for _, sentence in told.values())
        return self._done(text, outcome | ({"other_fields": others} if others else {}))

    def _detail(self, entry: Entry, field: str) -> tuple[str, str]:
        """Returns one of an entry's details, and the sentence that tells it."""
        staff = [] if entry.name else self._entries({"department": entry.department})
        # A department with no details of its own has those of its first member.
        source = next((each for each in (entry, *staff) if getattr(each, field)), entry)
        value, name = getattr(source, field), self._described(source)
        words = f"{source.name} {source.department}".split()
        spoken = {"extension": one_by_one(value), "email": dictated_email(value, words)}
        self._respellings |= {value: spoken[field]} if value and field in spoken else {}
        detail = self._words.value("field", field)
        text = self._words.say(
            f"tell_{field}" if value else "not_on_record", name=name, value=value, detail=detail
        )
        return value, text

    def _described(self, entry: Entry) -> str:
        prompt = "person_in" if entry.name and entry.department else "only_name"
        return self._words.phrase(prompt, name=entry.callee.name, department=entry.department)

    def _entries(self, slots: Mapping[str, SlotValue]) -> list[Entry]:
        return [entry for entry in self._directory() if _fits(entry, slots)]

    def _department_cards(self) -> list[Card]:
        return self._cards(
            "department", [r.value for r in self.records() if r.slot == "department"]
        )


def asked_fields(meaning: Meaning) -> list[str]:
    """Lists the details that a turn has words for."""
    return [field for field in _FIELDS if f"field_{field}" in meaning.details]


def _slots_of(entry: Entry) -> dict[str, SlotValue]:
    values = zip(SUBJECT, (entry.name, entry.department, entry.extension), strict=True)
    return {slot: value for slot, value in values if value}


def _fits(entry: Entry, slots: Mapping[str, SlotValue]) -> bool:
    known = {"department": entry.department, "number": entry.extension}
    return all(known[slot] == value for slot, value in slots.items())
