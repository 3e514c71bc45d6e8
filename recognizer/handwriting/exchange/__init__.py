"""Other tools' files of lines and their text: PAGE and ALTO."""
