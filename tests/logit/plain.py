"""Data from the model, and its likelihood by the trapezoid rule on a dense grid."""

import numpy as np
from scipy.special import expit, log_expit, logsumexp


def draw(seed, groups, size, sd, beta=(-0.5, 0.8)):
    random = np.random.default_rng(seed)
    group = np.repeat(np.arange(groups), size)
    design = np.column_stack([np.ones(len(group)), random.normal(size=(len(group), len(beta) - 1))])
    chance = expit(design @ beta + sd * random.normal(size=groups)[group])
    return (random.random(len(group)) < chance).astype(int), design, group


def draw_errors(seed, groups, size):
    """Like Cesaret and Katok's reject errors: periods up to 600, capacity up to 10, and their product."""
    random = np.random.default_rng(seed)
    group = np.repeat(np.arange(groups), size)
    periods, units = random.integers(1, 601, len(group)), random.integers(1, 11, len(group))
    design = np.column_stack([np.ones(len(group)), periods, units, periods * units])
    chance = expit(design @ [-0.532, -0.0034, 0.1415, -0.0001] + random.normal(size=groups)[group])
    return (random.random(len(group)) < chance).astype(int), design, group


def log_likelihood(parameters, outcome, design, group):
    u, spacing = np.linspace(-8, 8, 801, retstep=True)
    margins = (2 * outcome - 1)[:, None] * ((design @ parameters[:-1])[:, None] + parameters[-1] * u)
    terms = log_expit(margins)
    prior = -(u**2) / 2 + np.log(spacing / np.sqrt(2 * np.pi))
    return sum(logsumexp(terms[group == one].sum(axis=0) + prior) for one in np.unique(group))
