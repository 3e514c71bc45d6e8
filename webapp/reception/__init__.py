"""The directory that the receptionist answers from."""
