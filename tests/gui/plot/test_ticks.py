from dataclasses import replace
from datetime import date
from itertools import combinations

import numpy as np
import pytest
from epiweeks import Week
from PySide6.QtCore import QLocale, QRectF

from engine.data.timeline import date_at, position_of
from fracepi_gui.plot.figure import SLATE, Figure, Mark
from fracepi_gui.plot.ticks import date_ticks, log_ticks, number_ticks, week_ticks, y_ticks
from tests.gui.plot.samples import FIRST_SUNDAY, laid_out, weekly_figure


def labels(ticks):
    return [label for _, label in ticks]


def test_ticks_before_1970_and_on_other_axes():
    ticks = date_ticks(position_of(date(1918, 10, 20)), position_of(date(1919, 2, 10)), 6)
    assert labels(ticks) == ["Nov 1918", "Dec", "Jan 1919", "Feb"]
    assert ticks[0][0] == position_of(date(1918, 11, 1))
    assert labels(number_ticks(-0.01, 0.31, 4)) == ["0", "0.1", "0.2", "0.3"]
    assert labels(log_ticks(-0.2, 3.1, 5)) == ["1", "10", "100", "1,000"]


def test_weeks_name_their_year_first_and_where_it_changes():
    ticks = week_ticks(position_of(date(2020, 12, 19)), position_of(date(2021, 1, 12)), 1)
    assert labels(ticks) == ["EW 52/2020", "EW 53", "EW 01/2021", "EW 02"]


@pytest.mark.parametrize("step", [1, 4, 13])
def test_weeks_agree_with_the_epiweeks_package(step):
    ticks = week_ticks(position_of(date(2013, 6, 1)), position_of(date(2026, 6, 1)), step)
    assert len(ticks) >= 13 * 52 // step
    for position, label in ticks:
        week = Week.fromdate(date_at(position))
        assert week.startdate() == date_at(position)
        assert label in (f"EW {week.week:02d}", f"EW {week.week:02d}/{week.year}")


def test_a_weekly_axis_has_weeks_until_it_spans_years():
    def written(weeks):
        figure = replace(weekly_figure(), x_range=(FIRST_SUNDAY - 3, FIRST_SUNDAY + 7 * weeks))
        layout = laid_out(figure)
        return [text.words for text in layout.axis_texts if text.box.top() > layout.frame.box.bottom()]

    assert written(30)[0] == "EW 01/2023"
    assert all(words.startswith("EW ") for words in written(30))
    assert written(52 * 6)[:3] == ["2023", "2024", "2025"]


@pytest.mark.parametrize("log", [False, True])
@pytest.mark.parametrize("highest", [0, 1, 2, 3])
def test_an_axis_of_a_few_cases_has_only_whole_ticks(highest, log):
    bars = Mark("data", "", np.arange(3.0), np.array([0.0, highest, highest]), SLATE, "bars")
    ticks = labels(y_ticks(Figure((bars,), is_count=True, log=log).framed((0, 2)), 7))
    assert ticks
    assert all(label.isdigit() for label in ticks)


@pytest.mark.parametrize("locale", ["en_US", "pt_BR"])
@pytest.mark.parametrize("period", ["day", "week", "month"])
def test_no_tick_label_collides_or_is_cut_at_any_width_or_span(period, locale):
    QLocale.setDefault(QLocale(locale))
    rng = np.random.default_rng(1)
    for _ in range(40):
        width, start, days = rng.integers(260, 1200), FIRST_SUNDAY + rng.uniform(0, 365), 10 ** rng.uniform(1.9, 4)
        figure = replace(weekly_figure(period=period), x_range=(start, start + days))
        layout = laid_out(figure, width)
        boxes = [text.box for text in layout.axis_texts]
        assert layout.notches
        assert all(QRectF(-0.01, 0, width + 0.02, 320.01).contains(box) for box in boxes)
        assert not any(first.intersects(second) for first, second in combinations(boxes, 2))
