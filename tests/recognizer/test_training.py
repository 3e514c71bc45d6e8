import numpy as np
import pytest
import torch

from recognizer import InputError
from recognizer.speech.audio import log_mel, to_wav
from recognizer.speech.models import NetworkStream
from recognizer.speech.training import CorpusWriter, read_corpus
from recognizer.speech.training._clips import PreparedClip
from recognizer.speech.training._labels import SYMBOLS
from recognizer.speech.training._student import train_student
from recognizer.speech.training._teacher import annotated, train_teacher
from recognizer.speech.training._torch_network import Student
from tests.caller import silence, speech


def test_the_streaming_network_computes_what_was_trained():
    torch.manual_seed(0)
    student, features = Student(depth=3, inner_width=32).eval(), log_mel(speech("buenas tardes"))
    stream = NetworkStream({name: tensor.numpy() for name, tensor in student.state_dict().items()})
    pieces = [
        stream.feed(features[start : start + 7], final=False)
        for start in range(0, len(features), 7)
    ]
    streamed = np.concatenate([*pieces, stream.feed(features[:0], final=True)])
    assert streamed == pytest.approx(
        student(torch.from_numpy(features)[None])[0][0].detach().numpy(), abs=1e-3
    )


def test_training_changes_the_student_and_resumes_from_its_checkpoint(tmp_path):
    features = log_mel(speech("casa")).astype(np.float16)
    clip = PreparedClip(
        "ana", "es", features, features[::2], np.array([SYMBOLS.index(p) for p in "kasa"])
    )
    clips = [annotated(clip, train_teacher([clip], [], 0.001, tmp_path / "teacher"))]
    student, resumed = Student(depth=1, inner_width=16), Student(depth=1, inner_width=16)
    before = student.output.weight.clone()
    for network in (student, resumed):
        train_student(network, clips, [], [], 0.001, tmp_path / "student")
    assert not torch.equal(student.output.weight, before)
    assert torch.equal(student.output.weight, resumed.output.weight)


def test_a_corpus_gives_only_the_split_asked_for(tmp_path):
    CorpusWriter(tmp_path).add(to_wav(silence(1), 16_000), ".wav", "ana", "es", "hola")
    with open(tmp_path / "manifest.tsv", "a") as manifest:
        manifest.write("gone.wav\teva\tes\ttest\tadiós\n")
    assert [row.text for row in read_corpus(tmp_path, "train")] == ["hola"]
    with pytest.raises(InputError, match=r"gone\.wav: missing"):
        read_corpus(tmp_path, "test")[0].samples()
