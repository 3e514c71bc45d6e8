"""The engines on the command line. None of these commands needs a server or a database."""
