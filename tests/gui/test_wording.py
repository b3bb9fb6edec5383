"""Numbers, weeks and plurals as a reader sees them, in both languages."""

import math
import re
from dataclasses import replace
from datetime import date, timedelta

import pytest
from epiweeks import Week

from engine.cancel import NEVER
from engine.catalogue import TEMPLATES
from engine.data.week_names import week_and_year
from engine.messages import Message, note
from engine.project.document import Change, Scenario
from engine.scenarios.outcomes import outcomes_of
from fracepi_gui.wording.language import use_language
from fracepi_gui.wording.outcome_table import outcome_rows
from fracepi_gui.wording.plurals import counted
from fracepi_gui.wording.scenarios import change_text
from fracepi_gui.wording.text import edit_number, message_text, read_number, show_count, show_number, show_week
from tests.support import project


@pytest.fixture(params=["en", "pt_BR"])
def language(request, qapp):
    use_language(request.param)
    yield request.param
    use_language("en")


def test_small_and_large_numbers_are_written_without_an_e(language):
    shown = [show_number(value) for value in (9.777e-5, 1e10, 2.5e-12, -1e20, 0.99999)]
    english = ["0.00009777", "10,000,000,000", "2.5 × 10⁻¹²", "-1 × 10²⁰", "1"]
    assert shown == (english if language == "en" else [text.translate(str.maketrans(".,", ",.")) for text in english])


@pytest.mark.parametrize("value", [0, 1.234, 1234, 10000, -9.777e-5, 1e10, 1.234e-12, -3e40, 1.234e200, 5e-300])
def test_a_field_reads_back_what_it_shows(language, value):
    assert "e" not in edit_number(value)
    assert read_number(edit_number(value)) == value
    assert read_number(edit_number(value, compact=True)) == value


def test_people_are_whole(qapp):
    use_language("en")
    assert [show_count(value) for value in (0, 0.3645, 1, 2.6, 12345.4)] == ["0", "under 1", "1", "3", "12,345"]


def test_each_language_has_its_own_plural(language):
    shown = [counted(count, "{count} day {x}", "{count} days {x}").format(x="") for count in (0, 1, 1.5, 2000)]
    expected = {
        "en": ["0 days ", "1 day ", "1.5 days ", "2,000 days "],
        "pt_BR": ["0 days ", "1 day ", "1,5 day ", "2.000 days "],
    }
    assert shown == expected[language]


def test_a_message_agrees_with_each_of_its_counts(language, monkeypatch):
    monkeypatch.setitem(TEMPLATES, "test", "{a:# row|# rows} of {year}, {b:one gap|# gaps}; {names:# is|# are}")
    message = note("test", a=12000, b=1, year=2024, names=["x|y", "#"])
    assert str(message) == "12,000 rows of 2024, one gap; x|y, # are"
    thousands = "," if language == "en" else "."
    assert message_text(message) == f"12{thousands}000 rows of 2024, one gap; x|y, # are"


def test_weeks_are_numbered_as_the_epiweeks_package_does(qapp):
    use_language("en")
    for day in (date(2014, 1, 1) + timedelta(days) for days in range(4500)):
        assert week_and_year(day) == Week.fromdate(day).weektuple()[::-1]
    assert show_week(date(2024, 2, 18)) == "EW 08/2024"


def test_every_template_renders_for_one_and_for_many(language):
    for key, template in TEMPLATES.items():
        for count in (1, 2):
            text = message_text(Message(key, dict.fromkeys(re.findall(r"\{(\w+)", template), count)))
            assert not re.search(r"[{}|]", text), key
            assert "#" not in text or "put # before" in template, key


def test_the_scenarios_table_has_whole_people_and_named_days(qapp):
    use_language("en")
    cut = Change("cut", 0.5, "rate", first=2.0)
    decay = project("I ->: rate * I\ntotal deaths: rate * I\nI(0) = 2000", {"rate": 0.5}, until=10)
    rows = outcome_rows(outcomes_of(replace(decay, scenarios=(Scenario("slower", (cut,)),)), NEVER))
    dead = [2000 * (1 - math.exp(-exponent)) for exponent in (5, 3)]
    assert rows[0] == ["Result", "Base", "slower"]
    assert rows[1] == ["Peak", "day 0", "day 0"]
    assert rows[-2:] == [
        ["Deaths, in all", f"{dead[0]:,.0f}", f"{dead[1]:,.0f}"],
        ["Deaths, averted", "", f"{dead[0] - dead[1]:.0f}"],
    ]
    assert change_text(cut, decay) == "rate cut by 50%, from day 2"
    assert change_text(replace(cut, amount=-0.2, first=None), decay) == "rate raised by 20%"
