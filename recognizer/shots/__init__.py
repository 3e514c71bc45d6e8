"""Shot changes in video, from its picture and its sound."""
