"""What changed since the last file, and how its forecast did, against counts that are added up by hand."""

from dataclasses import replace
from datetime import date, timedelta

import pytest

import engine
from engine.answers.bulletin import front_answer, front_caveats, since_last_file
from engine.cancel import UNWATCHED
from engine.data.importer import Importer
from engine.data.recipe import Recipe
from engine.project.surveying import with_surveillance
from engine.project.updating import with_updates
from engine.situation.analysis import analyse
from engine.situation.issuing import weekly_updates
from engine.situation.starting import project_from
from engine.surveillance.disease import disease_called
from engine.surveillance.quantiles import at_level

FIRST = date(2024, 1, 7)
LEVEL = [200, 210, 190, 205, 195] * 4


class Weeks:
    """Writes a file of counts whose day is the last that it covers, and moves a project on to it."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, counts, days):
        path = self.folder / f"counts_{len(counts)}_{sum(counts)}.csv"
        rows = (f"{FIRST + timedelta(days * index)},{count}\n" for index, count in enumerate(counts))
        path.write_text("date,cases\n" + "".join(rows))
        return path, FIRST + timedelta(days * len(counts) - 1)

    def start(self, counts, days=7, kind="new", complete=True):
        path, day = self.write(counts, days)
        project = project_from(Importer().read_for_analysis(Recipe(path, as_of=day), kind, UNWATCHED), "cases")
        return with_surveillance(replace(project, disease=disease_called("dengue")), complete=complete)

    def update(self, project, counts, days=7):
        path, day = self.write(counts, days)
        return with_updates(project, weekly_updates(project, ["cases"], path, UNWATCHED, day))


@pytest.fixture
def weeks(tmp_path):
    return Weeks(tmp_path)


def news_of(project):
    return " ".join(map(str, since_last_file(analyse(project, UNWATCHED))))


@pytest.mark.parametrize(("count", "side"), [(200, "inside"), (900, "above"), (20, "below")])
def test_last_weeks_forecast_is_held_to_the_count_that_came(weeks, count, side):
    before = weeks.start(LEVEL)
    forecast = analyse(before, UNWATCHED).forecast.quantiles[0]
    median, low, high = (round(float(at_level(forecast, level))) for level in (0.5, 0.025, 0.975))
    news = news_of(weeks.update(before, [*LEVEL[:-2], 208, 199, count]))
    assert f"adds {count} cases in EW 22/2024, and 7 reported late" in news
    assert f"expected about {median} cases in EW 22/2024 ({low} to {high}). The count was {count}, {side} " in news


def test_an_incomplete_week_is_not_taken_for_a_miss(weeks):
    news = news_of(weeks.update(weeks.start([*LEVEL, 110, 26], complete=False), [*LEVEL, 152, 110, 26]))
    assert "adds 26 cases in EW 24/2024, and 126 reported late" in news
    assert "The count is 26 so far" in news and news.endswith("inside that range.")


def test_what_was_said_is_saved_and_outlives_a_corrected_file_and_a_change_of_settings(weeks, tmp_path):
    moved = weeks.update(weeks.start(LEVEL), [*LEVEL, 230])
    corrected = with_surveillance(weeks.update(moved, [*LEVEL[:-1], 190, 240]), complete=False)
    engine.save(corrected, tmp_path / "saved.fracepi")
    reopened = engine.load(tmp_path / "saved.fracepi")
    assert reopened.data[0].issued == moved.data[0].issued
    assert "adds 240 cases in EW 22/2024, and withdraws 5" in news_of(reopened)


def test_daily_counts_are_compared_by_the_days_that_were_forecast(weeks):
    days = [100, 104, 96, 101, 99, 103, 97] * 10
    before = weeks.start(days, 1)
    assert news_of(weeks.update(before, days + [100] * 3, 1)).endswith("has ended yet.")
    news = news_of(weeks.update(before, days + [101] * 9, 1))
    assert "adds 909 cases from 2024-03-17 to 2024-03-25" in news
    assert "from 2024-03-17 to 2024-03-23" in news and "The count was 707, inside" in news


def test_people_who_are_counted_at_a_time_are_not_added_up(weeks):
    days = [100, 104, 96, 101, 99, 103, 97] * 10
    news = news_of(weeks.update(weeks.start(days, 1, "prevalence"), days + [102] * 7, 1))
    assert "went from 97 to 102" in news and "a mean of about" in news and "The count was 102, inside" in news


def test_a_first_file_says_that_there_is_no_earlier_one(weeks):
    assert news_of(weeks.start(LEVEL)).endswith("no earlier file to compare with yet.")


def test_a_quiet_town_is_told_when_its_last_case_was(weeks):
    quiet = analyse(weeks.start([0, 0, 3, 1] + [0] * 20), UNWATCHED)
    assert str(front_answer(quiet).detail[-1]) == "The last cases were reported in EW 05/2024."
    few = analyse(weeks.start([0] * 20 + [1, 0, 0, 2]), UNWATCHED)
    assert str(front_answer(few).detail[-1]) == "Reported in EW 22 to 25/2024: 3 cases."


def test_caveats_ask_nothing_of_a_reader_who_has_no_window(weeks):
    spoiling, others = front_caveats(analyse(weeks.start([*LEVEL, 110, 26], complete=False), UNWATCHED))
    assert not spoiling
    assert [each.key for each in others[:3]] == [
        "caveat.late-reports",
        "caveat.population-unknown",
        "caveat.no-channel",
    ]
