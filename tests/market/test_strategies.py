"""The paper's two price equations, on examples worked from the printed formulas."""

import pytest

from simulation.market import Day, Scenario, simulate
from simulation.market.strategies import DerivativeFollowing, GoalDirected


def day(number, price=200, sales=0, stock=1000):
    return Day(
        scenario=Scenario(),
        number=number,
        initial_price=200,
        price=price,
        sales=sales,
        revenue=price * sales,
        stock=stock,
    )


@pytest.mark.parametrize(
    ("number", "sold", "price"),
    [
        (50, 500, 200),  # on pace
        (50, 600, 240),  # 20% ahead, scale 1
        (20, 100, 137.5),  # 50% behind, scale 5/8
        (90, 855, 150),  # 5% behind, scale 5
        (1, 30, 200 + 400 * 50 / 99),
    ],
)
def test_equation_1(number, sold, price):
    assert GoalDirected().next_price(day(number, price=77, stock=1000 - sold)) == pytest.approx(price)


def test_equation_2_and_its_direction():
    # The move is 0.05 + (100 − i) / (10 (100 + i)) of the price: 0.11 at i = 25 and 0.075 at i = 60.
    seller = DerivativeFollowing()
    assert seller.next_price(day(25, 200, sales=9)) == pytest.approx(222)  # up at first
    assert seller.next_price(day(25, 300, sales=1)) == pytest.approx(333)  # more per good, though less in all
    assert seller.next_price(day(60, 400)) == pytest.approx(370)  # no sales
    assert seller.next_price(day(60, 360)) == pytest.approx(333)  # still none
    assert seller.next_price(day(60, 320, sales=2)) == pytest.approx(296)  # the cut worked
    assert seller.next_price(day(60, 280, sales=9)) == pytest.approx(301)  # less per good


def test_prices_are_rounded_down_and_at_least_one_step():
    # Nobody buys, so equation 1 gives 200 (1 − 2/3), 200 (1 − 1) and 200 (1 − 2).
    outcome = simulate(Scenario(days=4, min_valuation=0, max_valuation=0, runs=1))
    assert outcome.prices.ravel().tolist() == [200, 66, 1, 1]
