"""Simulated subjects, who play through `games` and leave the files of an export."""

from simulation.subjects.folder import simulate
from simulation.subjects.plan import behaviors, strengths

__all__ = ["behaviors", "simulate", "strengths"]
