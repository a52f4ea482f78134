"""The continuous-time model against the paper's numbers and theorems."""

import math

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from solvers import learning
from solvers.learning import price_curve, revenue_curve

UNITS, CV = st.integers(1, 30), st.just(0) | st.floats(0.01, 3)
VISITS = st.floats(-1, 4).map(lambda power: 10**power)


@pytest.mark.parametrize(
    ("units", "visits", "price", "revenues"),
    [
        (5, 20, 1.913050, (4.791866, 4.749147, 4.364865, 4.6743, 4.955207)),
        (1, 10, 2.818225, (1.221107, 1.201907, 1.156868, 1.2164, 1.285834)),
    ],
)
def test_the_checked_values(units, visits, price, revenues):
    problem = learning.Problem(units=units, visits=visits, cv=1)
    outcomes, policy = learning.compare(problem), learning.solve(problem)
    assert [outcomes["optimal"].opening_price, policy.opening_price] == pytest.approx([price] * 2, abs=5e-7)
    assert policy.expected_revenue == pytest.approx(revenues[0], abs=5e-7)
    for name, revenue in zip(learning.POLICIES, revenues, strict=True):
        assert outcomes[name].revenue == pytest.approx(revenue, abs=5e-5 if name == "naive" else 5e-7)


def test_section_3_the_price_of_ten_units_with_four_visits():
    assert price_curve(10, [4], 1)[0] == pytest.approx(1.015, abs=5e-4)


@given(visits=VISITS, cv=st.floats(0.2, 3))
def test_footnote_8_one_unit_has_a_closed_form(visits, cv):
    rho = brentq(lambda rho: (cv**-2 + 1) * math.log(rho) - math.log(rho + visits / math.e), 1, 1e9)
    assert price_curve(1, [visits], cv)[0] == pytest.approx(math.log(visits + math.e * rho), rel=1e-8)


def test_section_4_passive_learning_loses_under_1_7_percent():
    visits = np.geomspace(0.1, 10_000, 200)
    gaps = [
        1 - revenue_curve("certainty_equivalent", q, visits, 1) / revenue_curve("optimal", q, visits, 1)
        for q in (1, 2, 5, 10, 20)
    ]
    assert 0.016 < np.max(gaps) < 0.017


def test_section_6_the_value_of_perfect_information():
    visits = [*range(70, 300), 1_000, 10_000]
    value = revenue_curve("perfect_information", 1, visits, 1) / revenue_curve("optimal", 1, visits, 1) - 1
    assert value.max() == pytest.approx(0.0745, abs=5e-5)
    assert value[-2:] == pytest.approx([0.067, 0.054], abs=5e-4)


@settings(max_examples=15)
@given(units=st.integers(2, 30), per_unit=st.floats(2, 300), cv=CV)
def test_theorem_4_i_the_price_jumps_at_a_sale(units, per_unit, cv):
    before = learning.Problem(units=units, visits=units * per_unit, cv=cv)
    belief = before.prior.update(sales=1, exposure=0)
    after = price_curve(units - 1, [belief.mean], belief.cv)[0]
    policy = learning.solve(before)
    assert policy.opening_price < after
    assert policy.price(0, units - 1, 0) == pytest.approx(after, rel=1e-8)


@settings(max_examples=15)
@given(units=UNITS, per_unit=st.floats(2, 30), cv=CV)
@example(units=5, per_unit=2, cv=3)
def test_theorems_4_ii_and_5_price_rises_and_revenue_is_concave_in_visits(units, per_unit, cv):
    visits = units * per_unit * np.linspace(1, 10, 40)
    revenues = revenue_curve("optimal", units, visits, cv)
    assert np.all(np.diff(price_curve(units, visits, cv)) > 0)
    assert np.all(np.diff(revenues) > 0)
    assert np.all(np.diff(revenues, 2) < 0)


@settings(max_examples=15)
@given(units=st.integers(1, 8), visits=VISITS, cv=CV)
def test_no_policy_beats_the_optimal_one_and_information_never_hurts(units, visits, cv):
    outcomes = learning.compare(learning.Problem(units=units, visits=visits, cv=cv))
    _, *heuristics, informed = (outcomes[name].gain for name in learning.POLICIES)
    assert max(heuristics) <= 0 <= informed
    known = learning.full_information_revenue(units, visits)
    assert outcomes["perfect_information"].revenue <= known * (1 + 1e-9)


@given(mean=st.floats(0.1, 1e4), cv=st.floats(0.01, 3), sales=st.integers(0, 200), exposure=st.floats(0, 1))
def test_section_2_1_sales_add_to_the_shape_and_exposure_to_the_rate(mean, cv, sales, exposure):
    belief = learning.Belief(mean, cv).update(sales, exposure)
    assert (belief.shape, belief.rate) == pytest.approx((cv**-2 + sales, cv**-2 / mean + exposure))


def test_a_certain_belief_never_moves():
    assert learning.Belief(20, 0).update(7, 0.3) == learning.Belief(20, 0)
