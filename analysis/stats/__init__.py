"""Estimators and tests. They know nothing of any one game."""
