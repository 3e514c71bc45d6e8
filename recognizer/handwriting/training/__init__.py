"""Training line models, from nothing or for one hand."""
