"""Hidden Markov models of phones, scored by Gaussian mixtures or by a network."""
