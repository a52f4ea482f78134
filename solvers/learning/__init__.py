"""Pricing in continuous time while learning demand (Aviv and Pazgal, 2005).

    problem = learning.Problem(units=5, visits=20, cv=1)
    learning.solve(problem).opening_price     # 1.913
    learning.compare(problem)["naive"]        # its opening price and expected revenue
    learning.revenue_curve("optimal", units=5, visits=[1, 10, 100], cv=1)

`solvers.bayesian` is the same idea for the game that people play, with periods and a price list.
"""

from solvers.learning.comparison import POLICIES, Outcome, compare, revenue_curve
from solvers.learning.full_information import full_information_price, full_information_revenue
from solvers.learning.model import Belief, Problem
from solvers.learning.optimal import Policy, price_curve, solve
from solvers.learning.season import Season, sample_season

__all__ = [
    "POLICIES",
    "Belief",
    "Outcome",
    "Policy",
    "Problem",
    "Season",
    "compare",
    "full_information_price",
    "full_information_revenue",
    "price_curve",
    "revenue_curve",
    "sample_season",
    "solve",
]
