"""Each speed and memory target, as a ratio within one run. `python run.py benchmark` runs them all."""
