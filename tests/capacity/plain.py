"""The capacity problems stated as plainly as possible. Nothing here comes from the solver."""

import warnings

import numpy as np
from quantecon.markov import DiscreteDP, backward_induction
from scipy.stats import poisson


def demand_chances(mean, floor=0):
    """{count: chance} for a Poisson count that is redrawn until it reaches the floor."""
    counts = np.arange(floor, floor + int(mean + 9 * mean**0.5) + 16)
    chances = poisson.pmf(counts, mean) / poisson.sf(floor - 1, mean)
    return dict(zip(counts.tolist(), chances.tolist(), strict=True))


def level_revenue(problem, level):
    high_sales = sum(
        min(count, level) * chance for count, chance in demand_chances(problem.high_mean).items()
    )
    return problem.low_price * (problem.capacity - level) + problem.high_price * high_sales


def _induct(problem, states, onward, price, steps):
    """quantecon's values as [steps gone, state, units], for accepting or rejecting in each state.

    `onward[i, j]` is the chance that state j follows state i, and `price[i]` is 0 when nobody is there.
    """
    units = np.arange(problem.capacity + 1)
    rewards = np.zeros((states, len(units), 2))
    rewards[:, 1:, 1] = np.array(price)[:, None]
    stay, sell = np.eye(len(units)), np.eye(len(units))[np.maximum(units - 1, 0)]
    moves = np.stack([np.kron(onward, stay), np.kron(onward, sell)], axis=1)
    with warnings.catch_warnings(action="ignore"):
        values, _ = backward_induction(DiscreteDP(rewards.reshape(-1, 2), moves, 1.0), steps)
    return values.reshape(steps + 1, states, len(units))


def unordered_values(problem, high, low):
    """[periods left, units], before the period's customer is known."""
    chances = np.array([high, low, 1 - high - low])
    prices = [problem.high_price, problem.low_price, 0]
    return chances @ _induct(problem, 3, np.tile(chances, (3, 1)), prices, problem.periods)[::-1]


def ordered_values(problem, most=45):
    """The value before the round, and [high, number − 1, units] just after a customer has been answered."""
    count = np.arange(most + 1)
    more_high = poisson.sf(count, problem.high_mean) / poisson.sf(count - 1, problem.high_mean)
    more_low = poisson.sf(count, problem.low_mean) / poisson.sf(count - 1, problem.low_mean)
    more_low[: problem.capacity] = 1
    # The states are each low customer, each high one, and the round's end.
    onward = np.zeros((2 * most + 1, 2 * most + 1))
    for k in range(1, most):
        onward[k - 1, k] = more_low[k]
        onward[most + k - 1, most + k] = more_high[k]
    onward[:most, most] = (1 - onward[:most].sum(axis=1)) * more_high[0]
    onward[:, -1] = 1 - onward.sum(axis=1)
    prices = [problem.low_price] * most + [problem.high_price] * most + [0]
    values = _induct(problem, len(onward), onward, prices, len(onward))[0]
    return values[0, -1], (onward @ values)[:-1].reshape(2, most, -1)
