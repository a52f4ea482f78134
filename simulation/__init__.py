"""Simulated subjects and the agent market."""
