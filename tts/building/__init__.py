"""Making a voice from recordings. Private: `locutorio train voice` is its interface."""
