"""Turning corrections into models: freezing corpora, training, comparing and promoting."""
