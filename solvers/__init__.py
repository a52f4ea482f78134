"""The mathematics: a problem, its optimal tables, and the score of a decision."""
