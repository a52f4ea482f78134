"""Simulated subjects and the agent market, each imported by name: `from simulation import market`."""

__all__ = ["market", "subjects"]
