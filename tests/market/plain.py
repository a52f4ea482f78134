"""The market as a plain loop over buyers: the reference for the tests and the benchmark.

It shares only the settings and the random draws with the product.
"""

import math
from typing import NamedTuple

from simulation.market.buyers import draw


class Sale(NamedTuple):
    day: int
    buyer: int
    seller: int
    paid: float
    valuation: float


def curve(scenario, day):
    x = day / scenario.days
    height = {
        "flat": 0.5,
        "increasing": x * x,
        "decreasing": 1 - 2 * x + x * x,
        "mid-peaking": 4 * x * (1 - x),
        "mid-dipping": 1 - 4 * x * (1 - x),
    }[scenario.curve]
    return round(scenario.min_valuation * (1 - height) + scenario.max_valuation * height, 6)


def visits(scenario, draws):
    """For each day, (buyer, valuation) of those within their lifetime."""
    offsets, arrivals = iter(scenario.offsets[draws.levels].tolist()), draws.arrivals.tolist()
    for day in range(scenario.days):
        level = curve(scenario, day)
        present = range(sum(arrivals[: max(0, day + 1 - scenario.lifetime)]), sum(arrivals[: day + 1]))
        yield [(buyer, level + next(offsets, 0)) for buyer in present]


def steps(amount, step):
    return round(math.floor(amount / step + 5e-7) * step, 6)


class Seller:
    def __init__(self, scenario, number):
        self.scenario, self.number = scenario, number
        self.strategy, self.appeal = scenario.seller_strategies[number], float(scenario.appeal[number])
        self.price = self.opening = float(scenario.opening_prices[number])
        self.stock, self.upward, self.per_good = scenario.goods, True, 0

    def open(self):
        self.sold, self.taken, self.room = 0, 0, min(self.stock, self.scenario.cap)

    def reprice(self, i):
        scenario, price = self.scenario, self.price
        if self.strategy == "goal-directed":
            expected = i * (scenario.goods / scenario.days)
            scale = scenario.days / (2 * (scenario.days - i))
            price = self.opening + self.opening * (scenario.goods - self.stock - expected) / expected * scale
        elif self.strategy == "derivative-following":
            per_good = round(self.taken / self.sold, 6) if self.sold else 0
            if not self.sold:
                self.upward = False
            elif per_good < self.per_good:
                self.upward = not self.upward
            self.per_good = per_good
            change = price * (scenario.beta + (scenario.days - i) / ((scenario.days + i) * scenario.alpha))
            price += change if self.upward else -change
        self.price = max(scenario.price_step, steps(price, scenario.price_step))


def play(scenario, run, ledger=None):
    """For each day and seller: (price, sales, revenue). Each `Sale` is added to `ledger`, if given."""
    draws = draw(scenario, run)
    compares, turns = draws.compares.tolist(), draws.turns.tolist()
    sellers = [Seller(scenario, number) for number in range(len(scenario.seller_strategies))]
    auction, served, history = scenario.mechanism == "auction", set(), []
    for day, queue in enumerate(visits(scenario, draws)):
        for seller in sellers:
            seller.open()
        if auction:
            queue.sort(key=lambda visit: -visit[1])
        for buyer, valuation in queue:
            if buyer in served:
                continue
            offers = [s for s in sellers if s.sold < s.room and s.price <= valuation * s.appeal + 1e-9]
            if not offers:
                continue
            if len(offers) > 1:
                offers.sort(key=lambda s: turns[buyer][s.number])
                if compares[buyer]:
                    offers.sort(key=lambda s: -round(1 - s.price / (valuation * s.appeal), 12))
            seller = offers[0]
            paid = steps(valuation * seller.appeal, scenario.price_step) if auction else seller.price
            served.add(buyer)
            seller.sold, seller.stock, seller.taken = seller.sold + 1, seller.stock - 1, seller.taken + paid
            if ledger is not None:
                ledger.append(Sale(day, buyer, seller.number, paid, valuation * seller.appeal))
        history.append([(s.price if s.room else math.nan, s.sold, s.taken) for s in sellers])
        if day + 1 < scenario.days:
            for seller in sellers:
                seller.reprice(day + 1)
    return history
