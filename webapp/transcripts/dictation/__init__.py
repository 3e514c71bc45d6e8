"""Live dictation. docs/dictation.md says how its parts work together."""
