"""The models, engines and domains that a site has, and which of them are in use."""
