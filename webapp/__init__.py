"""The Django site. Its commands, routes and socket messages are public; its Python is not."""
