"""The figures in docs/figures.md. They need the shared data, and an otherwise idle machine."""
