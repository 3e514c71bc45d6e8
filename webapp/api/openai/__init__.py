"""The audio endpoints that programs written for OpenAI's API expect."""
