"""The questions and answers that an admin writes for each line, and the questions still open."""
