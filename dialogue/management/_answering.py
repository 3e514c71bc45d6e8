"""The layer of a policy for what is no task: questions, complaints and wishes."""

from dataclasses import replace

from dialogue.definition import WISH, FoundAnswer, Meaning, Reply
from dialogue.management._asking import after
from dialogue.management._handing_over import HandingOver


class Answering(HandingOver):
    """Gives the admin's answers and never makes one up. The task in hand then goes on."""

    def _answer_question(self, meaning: Meaning) -> Reply:
        """Says the answer that was found, checks a doubtful one, or says that there is none."""
        is_guess = not (meaning.answer and meaning.answer.is_sure)
        if is_guess and not meaning.is_question and (unmet := self._unmet_wishes(meaning)):
            return self._tell(unmet)
        if not (answer := meaning.answer):
            return self._refer(meaning)
        return self._tell(answer.text) if answer.is_sure else self._check_answer(answer, meaning)

    def _answer_complaint(self, meaning: Meaning) -> Reply:
        """Offers a person for a complaint, after whatever the admin has written on its subject."""
        written = f" {meaning.answer.text}" if meaning.answer else ""
        return self._offer_operator(self._words.say("complaint") + written, self._resume)

    def _refer(self, meaning: Meaning) -> Reply:
        """Says that a question has no answer here, and offers a person or a message.

        In the middle of a task it asks nothing new, as the next yes may be meant for that task.
        """
        text = self._words.say("no_information" if meaning.is_question else "cannot_help")
        if self._is_mid_task:
            reply = self._tell(f"{text} {self._words.say('may_ask_for_person')}")
        else:
            reply = self._offer_operator(text)
        return replace(reply, unanswered=meaning.text)

    def _tell(self, text: str) -> Reply:
        """Says something in passing, and puts the task's question again."""
        is_own_question = self._goal and self._prompt.task == self._goal
        is_pending = is_own_question and (self._is_mid_task or not self._question)
        return after(text, self._prompt if is_pending else self._resume())

    def _resume(self) -> Reply:
        return self._pursue_goal() if self._is_mid_task else self._ask("more")

    def _check_answer(self, answer: FoundAnswer, meaning: Meaning) -> Reply:
        return self._confirm(
            self._words.say("check_question", question=answer.question),
            lambda: self._tell(answer.text),
            lambda: self._refer(meaning),
            task=meaning.intent,
        )

    def _with_unmet_wishes(self, meaning: Meaning, reply: Reply) -> Reply:
        return after(unmet, reply) if (unmet := self._unmet_wishes(meaning)) else reply

    def _unmet_wishes(self, meaning: Meaning) -> str:
        """Says which of a turn's wishes the task in hand will not meet, or returns ""."""
        wishes = {detail for detail in meaning.details if detail.startswith(WISH)}
        if not (wishes and self._is_mid_task):
            return ""
        named = sorted(wishes.intersection(self.domain.prompts) - {WISH})
        texts = [self._words.say(prompt) for prompt in named or [WISH]]
        return " ".join([*texts, self._words.say("may_ask_for_person")])
