"""The versions of each model that a site has made or imported, and which of them is live."""
