"""Long recordings: cutting, transcribing, aligning and searching them. Private to the project."""
