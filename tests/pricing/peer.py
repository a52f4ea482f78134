"""The pricing problem as a Markov decision process for quantecon. It shares no code with the solver."""

import warnings
from itertools import groupby

import numpy as np
from quantecon.markov import DiscreteDP, backward_induction
from scipy.stats import poisson


def process(problem, weight):
    """One period's rewards [stock, price] and transitions [stock, price, next stock], without a loop."""
    prices, stock = np.array(problem.prices, dtype=float), np.arange(problem.inventory + 1)
    means = problem.alpha * weight * np.exp(-problem.beta * prices)
    # Demand's chances are computed once for each price, and the last column stands for a rise in stock.
    chances = np.zeros((len(prices), len(stock) + 1))
    chances[:, :-1] = poisson.pmf(stock, means[:, None])
    sold = np.maximum(stock[:, None] - stock, -1)
    transitions = np.empty((len(stock), len(prices), len(stock)))
    transitions[:] = chances[:, sold].transpose(1, 0, 2)
    transitions[:, :, 0] = poisson.sf(stock[:, None] - 1, means)
    rewards = prices * (stock[:, None] - transitions @ stock)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "infinite horizon")
        return DiscreteDP(rewards, transitions, 1.0)


def solve(problem):
    """Values and prices as [period − 1, inventory − 1]. Periods of equal demand share their arrays."""
    values, choices, later = [], [], None
    for weight, run in groupby(reversed(problem.weights)):
        value, choice = backward_induction(process(problem, weight), len(list(run)), later)
        values, choices, later = [value[:-1], *values], [choice, *choices], value[0]
    return np.vstack(values)[:, 1:], np.array(problem.prices)[np.vstack(choices)[:, 1:]]
