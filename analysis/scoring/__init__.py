"""Check that the rows could have come from the game, then score them by its rules."""
