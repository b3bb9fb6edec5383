"""Whatever the layout, the counts that were written come back, and every row and case is accounted for."""

import random
from collections import Counter
from datetime import date, timedelta

import pytest

from tests.engine.data.generated import LAYOUTS, Writer, text_of

SEEDS = range(25)


@pytest.mark.parametrize("layout", LAYOUTS, ids=lambda layout: layout.__name__)
def test_generated_layouts_give_the_counts_that_were_written(read, layout):
    for seed in SEEDS:
        sheet = layout(Writer(seed))
        result = read(text_of(sheet, seed), **sheet.options)
        ledger = result.reading.ledger
        assert (result.points, result.period, result.kind) == (sheet.points, "week", "new"), seed
        assert sheet.codes <= set(result.codes), seed
        assert (ledger.read, ledger.left_out) == (sum(sheet.points.values()), sheet.left_out), seed
        assert sum(ledger.rows.values()) == len(sheet.rows) and min(ledger.rows.values()) > 0, seed


def outbreak(dice):
    """From a dozen cases to thousands, over two weeks to more than a year, in the order of entry or of date."""
    middle = date(2023, 1, 1) + timedelta(dice.randrange(365))
    spread = dice.choice([4, 10, 30, 120])
    days = [middle + timedelta(round(dice.gauss(0, spread))) for _ in range(dice.choice([12, 40, 300, 2000]))]
    return sorted(days) if dice.random() < 0.5 else days


def listed(days, spell):
    rows = (f"{9_000_000 + 7 * number};{spell(day)};{'MF'[number % 2]}\n" for number, day in enumerate(days))
    return "NU_NOTIFIC;DT_SIN_PRI;CS_SEXO\n" + "".join(rows)


def cases_in(result):
    return {day: count for day, count in result.points.items() if count}


def test_a_sound_list_is_never_taken_for_a_swapped_one(read):
    for seed in range(60):
        days = outbreak(random.Random(seed))
        result = read(listed(days, str))
        assert cases_in(result) == Counter(map(str, days)) and "day-month-swapped" not in result.codes, seed
        assert result.reading.ledger.rows == {"read": len(days), "text": 1}


def test_a_swapped_outbreak_is_mended(read):
    for seed in range(20):
        dice = random.Random(seed)
        middle = date(2023, dice.randint(1, 12), 13)
        days = [middle + timedelta(round(dice.gauss(0, 15))) for _ in range(200)]
        result = read(listed(days, lambda day: f"{day:%m/%d/%Y}" if day.day <= 12 else f"{day:%d/%m/%Y}"))
        assert cases_in(result) == Counter(map(str, days)) and "day-month-swapped" in result.codes, seed
