"""The job that recognises a finished call again, with a wider search, for annotators."""

from recognizer.speech import Transcript, load_acoustic_model, read_audio
from webapp.calls.lines import find_line
from webapp.calls.models import Turn
from webapp.jobs.stages import Part, Progress, Stage

_Result = list[tuple[Turn, Transcript]]


class RecogniseTurns(Stage[_Result]):
    def work(self, part: Part, progress: Progress) -> _Result:
        turns = Turn.objects.filter(call=self.job.arguments["call"]).exclude(audio="")
        results = []
        for turn in turns.select_related("call"):
            if line := find_line(turn.call.domain):
                conversation = line.start_conversation(turn.call.language)
                with turn.audio.open("rb") as audio:
                    samples = read_audio(audio.read())
                recognizer = conversation.wide_recognizer(turn.expected or None)
                results.append((turn, recognizer.recognize(samples)))
            progress(len(results) / turns.count())
        return results

    def store(self, result: _Result) -> None:
        self.job.model_version = load_acoustic_model().version
        for turn, transcript in result:
            Turn.objects.filter(pk=turn.pk).update(
                words=[word.as_json() for word in transcript.words]
            )


STAGES = [RecogniseTurns]
