# What is said in Spanish while the second ear is still at work on a turn.

prompts:
  filler: Un momento.
