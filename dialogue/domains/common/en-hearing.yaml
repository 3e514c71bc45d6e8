# What is said in English while the second ear is still at work on a turn.

prompts:
  filler: One moment.
