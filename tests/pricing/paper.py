"""Figures of Becker, Bearden and Rapoport (2007), and values from a separate implementation."""

import csv
from pathlib import Path

REVENUE = {"CON": 266.790399, "DEC": 249.837189, "INC": 249.581573}
ENDING_INVENTORY = {"CON": 2.768065, "DEC": 3.166663, "INC": 3.216744}
LOSS_OF_10_IN_PERIOD_5_WITH_14 = {"CON": 2.501013, "DEC": 0.519198, "INC": 4.080712}


def printed_policy(condition):
    """Table A1, A2 or A3 as [inventory − 1][period − 1]."""
    with Path(__file__).with_name("appendix_a.csv").open(newline="") as file:
        return [list(map(int, row[2:])) for row in csv.reader(file) if row[0] == condition]
