"""Going from one place's counts to another's."""

from datetime import date, timedelta

import engine

TOWNS = {"Alta": (40, 5), "Baixa": (900, -30)}  # the first week's count, and each week's rise


def two_towns(path):
    rows = [
        f"{date(2024, 1, 7) + timedelta(weeks=week)},{town},{first + rise * week + week % 2}"
        for town, (first, rise) in TOWNS.items()
        for week in range(14)
    ]
    path.write_text("\n".join(["date,municipio,dengue cases", *rows]), "utf-8")
    return path


def choose_town(user, town):
    picker = user.dialog.guesses.filters.conditions[0].value
    picker.show_value(town)
    picker.chosen.emit()
    user.settle()
    user.press(user.dialog.use)


def test_another_town_is_chosen_from_data_and_is_not_saved_over_the_first(user, tmp_path):
    user.file = two_towns(tmp_path / "towns.csv")
    user.window.counts.choose_for_new_project()
    user.settle()
    choose_town(user, "Alta")
    user.with_file(user.window.commands.save, tmp_path / "alta.fracepi")

    user.press(user.go("data").cards[0].reread)
    choose_town(user, "Baixa")
    assert user.project.title == "Dengue · Baixa" and user.project.data[0].series.values[0] == 900
    user.with_file(user.window.commands.save, tmp_path / "baixa.fracepi")
    firsts = [engine.load(tmp_path / f"{name}.fracepi").data[0].series.values[0] for name in ("alta", "baixa")]
    assert firsts == [40, 900]
