"""Making a voice from recordings. Private: `locutorio train` is its interface."""
