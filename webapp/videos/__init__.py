"""Videos: finding, correcting and exporting their shot changes."""
