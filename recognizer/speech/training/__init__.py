"""Recipes that make acoustic models. Private: `locutorio train` is their interface."""
