"""Converts a BERT from its maker's safetensors to a CTranslate2 encoder, in 8 bits.

It is a script, which takes the folder to read and the folder to write.
"""

import shutil
import sys
from pathlib import Path
from typing import Any

from recognizer.files._conversion import Checkpoint, read_json, run_script


def convert(source: Path, target: Path) -> None:
    """Write into `target` the CTranslate2 encoder for the BERT in `source`."""
    from ctranslate2 import specs

    shape = read_json(source / "config.json")
    if (shape.get("model_type"), shape.get("hidden_act")) != ("bert", "gelu"):
        sys.exit("it is not a BERT")
    encoder = specs.TransformerEncoderSpec(
        shape["num_hidden_layers"],
        shape["num_attention_heads"],
        pre_norm=False,
        activation=specs.Activation.GELU,
        layernorm_embedding=True,
    )
    _fill_weights(encoder, Checkpoint(source / "model.safetensors"))
    spec = specs.TransformerEncoderModelSpec(encoder)
    spec.config.layer_norm_epsilon = shape["layer_norm_eps"]
    # The encoder is given its tokens by number, so their spellings are not needed.
    spec.register_vocabulary([str(number) for number in range(shape["vocab_size"])])
    spec.validate()
    spec.optimize()
    spec.save(str(target))
    shutil.copyfile(source / "tokenizer.json", target / "tokenizer.json")


def _fill_weights(encoder: Any, checkpoint: Checkpoint) -> None:
    encoder.scale_embeddings = False
    checkpoint.fill_matrix(encoder.embeddings[0], "embeddings.word_embeddings")
    # A text is always a first segment, so that segment's vector goes in with each position's.
    first_segment = checkpoint.tensor("embeddings.token_type_embeddings.weight")[0]
    positions = checkpoint.tensor("embeddings.position_embeddings.weight")
    encoder.position_encodings.encodings = positions + first_segment
    checkpoint.fill_norm(encoder.layernorm_embedding, "embeddings.LayerNorm")
    for number, layer in enumerate(encoder.layer):
        at, attention = f"encoder.layer.{number}", layer.self_attention
        projections = (f"{at}.attention.self.{part}" for part in ("query", "key", "value"))
        checkpoint.fill_linear(attention.linear[0], *projections)
        checkpoint.fill_linear(attention.linear[1], f"{at}.attention.output.dense")
        checkpoint.fill_norm(attention.layer_norm, f"{at}.attention.output.LayerNorm")
        checkpoint.fill_linear(layer.ffn.linear_0, f"{at}.intermediate.dense")
        checkpoint.fill_linear(layer.ffn.linear_1, f"{at}.output.dense")
        checkpoint.fill_norm(layer.ffn.layer_norm, f"{at}.output.LayerNorm")


if __name__ == "__main__":
    run_script(convert)
