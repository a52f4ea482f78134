"""The rules of the games, free of oTree: settings, draws, moves, pay and records."""
