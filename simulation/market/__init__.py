"""The agent market of DiMicco, Greenwald and Maes (2001): pricing strategies against simulated buyers.

from simulation import market

outcome = market.simulate(market.load("table4-gd", curve="decreasing"))
outcome.summary()
"""

from simulation.market.engine import simulate
from simulation.market.files import load, shipped
from simulation.market.outcome import Outcome
from simulation.market.paper import compare
from simulation.market.scenario import Scenario
from simulation.market.strategies import Day

__all__ = ["Day", "Outcome", "Scenario", "compare", "load", "shipped", "simulate"]
