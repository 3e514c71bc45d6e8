# What is said in Catalan while the second ear is still at work on a turn.

prompts:
  filler: Un moment.
