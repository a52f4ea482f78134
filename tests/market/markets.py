"""Small random scenarios for the property tests."""

from hypothesis import strategies as st

from simulation.market import Scenario
from simulation.market.strategies import BUILT_IN
from simulation.market.valuations import CURVES, DISTRIBUTIONS


@st.composite
def scenarios(draw, most_sellers=4, most_days=12, most_buyers=120):
    sellers = draw(st.integers(1, most_sellers))

    def one_of(*choices):
        return draw(st.sampled_from(choices))

    return Scenario(
        days=draw(st.integers(1, most_days)),
        buyers=draw(st.integers(1, most_buyers)),
        goods=draw(st.integers(1, most_buyers // 3)),
        mechanism=one_of("posted-price", "auction"),
        distribution=one_of(*DISTRIBUTIONS),
        variance=one_of(50, 0, 150),
        comparison_shoppers=one_of(0.5, 0, 1),
        lifetime=one_of(3, 1, 20),
        curve=one_of(*CURVES),
        strategies=[one_of(*BUILT_IN) for _ in range(sellers)],
        preferences=[one_of(0, 0.2) for _ in range(sellers)],
        initial_prices=[one_of(100, 120, 200, 240) for _ in range(sellers)],
        daily_cap=one_of("auto", "none", 1, 3),
        price_step=one_of(1, 0.01, 20),
        runs=3,
        seed=draw(st.integers(0, 10_000)),
    )
