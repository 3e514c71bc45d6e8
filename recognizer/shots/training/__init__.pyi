from ._recipe import train_shot_model

__all__ = ["train_shot_model"]
