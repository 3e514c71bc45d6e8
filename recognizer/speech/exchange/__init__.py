"""Other tools' transcripts and corpora. Private to the project."""
