"""Converts a Whisper from its maker's safetensors to faster-whisper's format, in 8 bits.

It is a script, which takes the folder to read and the folder to write.
"""

import shutil
import sys
from pathlib import Path
from typing import Any

from recognizer.files._conversion import Checkpoint, read_json, run_script

_SECONDS_PER_TIME_TOKEN = 0.02
_COPIED_FILES = ("tokenizer.json", "preprocessor_config.json")


class _WhisperCheckpoint(Checkpoint):
    """A checkpoint with the names that Whisper gives to its layers."""

    def fill_attention(self, spec: Any, name: str, *groups: tuple[str, ...]) -> None:
        """Each of `groups` names the projections that CTranslate2 keeps in one matrix."""
        self.fill_norm(spec.layer_norm, f"{name}_layer_norm")
        for linear, group in zip(spec.linear, groups, strict=True):
            self.fill_linear(linear, *(f"{name}.{part}_proj" for part in group))

    def fill_stack(self, spec: Any, name: str) -> None:
        """Fill what the encoder and the decoder have in common."""
        spec.position_encodings.encodings = self.tensor(f"{name}.embed_positions.weight")
        self.fill_norm(spec.layer_norm, f"{name}.layer_norm")
        for number, layer in enumerate(spec.layer):
            at = f"{name}.layers.{number}"
            self.fill_attention(layer.self_attention, f"{at}.self_attn", ("q", "k", "v"), ("out",))
            if hasattr(layer, "attention"):
                groups = ("q",), ("k", "v"), ("out",)
                self.fill_attention(layer.attention, f"{at}.encoder_attn", *groups)
            self.fill_norm(layer.ffn.layer_norm, f"{at}.final_layer_norm")
            self.fill_linear(layer.ffn.linear_0, f"{at}.fc1")
            self.fill_linear(layer.ffn.linear_1, f"{at}.fc2")


def convert(source: Path, target: Path) -> None:
    """Write into `target` the faster-whisper model for the Whisper in `source`."""
    from ctranslate2.specs import WhisperSpec

    shape = read_json(source / "config.json")
    if shape.get("model_type") != "whisper":
        sys.exit("it is not a Whisper")
    spec = WhisperSpec(
        shape["encoder_layers"],
        shape["encoder_attention_heads"],
        shape["decoder_layers"],
        shape["decoder_attention_heads"],
    )
    _fill_weights(spec, _WhisperCheckpoint(source / "model.safetensors"))
    _fill_settings(spec.config, read_json(source / "generation_config.json"), shape)
    spec.register_vocabulary(_tokens(read_json(source / "tokenizer.json"), shape["vocab_size"]))
    spec.validate()
    # This stores the embeddings once, though they also serve as the last projection.
    spec.optimize()
    spec.save(str(target))
    for name in _COPIED_FILES:
        if (source / name).exists():
            shutil.copyfile(source / name, target / name)


def _fill_weights(spec: Any, checkpoint: _WhisperCheckpoint) -> None:
    for name in ("conv1", "conv2"):
        convolution = getattr(spec.encoder, name)
        convolution.weight = checkpoint.tensor(f"model.encoder.{name}.weight")
        convolution.bias = checkpoint.tensor(f"model.encoder.{name}.bias")
    embeddings = "model.decoder.embed_tokens"
    checkpoint.fill_matrix(spec.decoder.embeddings, embeddings)
    is_tied = "proj_out.weight" not in checkpoint.names
    checkpoint.fill_matrix(spec.decoder.projection, embeddings if is_tied else "proj_out")
    checkpoint.fill_stack(spec.encoder, "model.encoder")
    checkpoint.fill_stack(spec.decoder, "model.decoder")


def _fill_settings(config: Any, generation: dict[str, Any], shape: dict[str, Any]) -> None:
    if "lang_to_id" not in generation:
        sys.exit("its generation_config.json lists no languages")
    config.lang_ids = sorted(generation["lang_to_id"].values())
    config.suppress_ids = generation.get("suppress_tokens") or []
    config.suppress_ids_begin = generation.get("begin_suppress_tokens") or []
    # Where the maker names no heads for timing words, those of the later layers serve.
    layers, heads = shape["decoder_layers"], shape["decoder_attention_heads"]
    config.alignment_heads = generation.get("alignment_heads") or [
        (layer, head) for layer in range(layers // 2, layers) for head in range(heads)
    ]


def _tokens(tokenizer: dict[str, Any], count: int) -> list[str]:
    """List the tokens in order. Older tokenizers leave out the time stamps, which come last."""
    ids = tokenizer["model"]["vocab"] | {t["content"]: t["id"] for t in tokenizer["added_tokens"]}
    tokens = sorted(ids, key=ids.__getitem__)[:count]
    return tokens + [f"<|{n * _SECONDS_PER_TIME_TOKEN:.2f}|>" for n in range(count - len(tokens))]


if __name__ == "__main__":
    run_script(convert)
