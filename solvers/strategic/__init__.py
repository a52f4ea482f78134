"""Pricing for buyers who foresee markdowns (Dasu and Tong). Valuations and prices run from 0 to 1."""

from solvers.strategic.market import Market, Uncertain
from solvers.strategic.posted import Equilibrium, equilibrium
from solvers.strategic.sale import SCHEMES, Sale, two_prices

__all__ = ["SCHEMES", "Equilibrium", "Market", "Sale", "Uncertain", "equilibrium", "two_prices"]
