"""What holds on every page: a sentence, a way on, room on a small screen, and text that can be read."""

import pytest
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QAbstractButton, QCheckBox, QComboBox, QPushButton, QSlider

import resources
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.widgets.colours import DARK, LIGHT
from tests.gui.cases import rising_counts

STUDIES = sorted(resources.EXAMPLES.glob("study*.fracepi"))
SMALL_SCREEN = 1366, 700


def tour(user):
    """Shows each tab of each page, and yields its name."""
    for entry in PAGES:
        user.go(entry.key)
        yield entry.key
        for tab in user.tabs[1:]:
            user.go(entry.key, tab)
            yield f"{entry.key}/{tab}"


def assert_answers_and_leads_on(user):
    for place in tour(user):
        page = user.page
        text = page.answer.text
        assert page.answer.isVisible() and text.endswith((".", ".”")) and "{" not in text, (place, text)
        assert page.body.isVisible() or page.invitation.buttons, place
        assert any(each.isVisible() and each.isEnabled() for each in page.findChildren(QAbstractButton)), place


def test_an_empty_project(user):
    user.press(user.window.welcome.questions["empty"])
    assert_answers_and_leads_on(user)


def test_counts_with_no_disease(user, tmp_path):
    user.import_counts(rising_counts(tmp_path / "a.csv", 12, "Table 3"))
    assert user.project.disease is None
    assert_answers_and_leads_on(user)
    user.press(user.go("fit").invitation.buttons["Choose the disease…"])
    user.keys("Down", "Return")
    user.settle()
    assert user.project.disease and user.go("fit").estimates.table.rows


@pytest.mark.parametrize("study", STUDIES, ids=lambda path: path.stem)
def test_a_study_without_its_counts(user, study):
    user.window.files.open_project(study, is_example=True)
    user.settle()
    assert_answers_and_leads_on(user)
    assert not user.window.document.modified


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_the_window_fits_a_small_screen(user, every_result):
    def excess():
        least = user.window.minimumSizeHint().toTuple()
        return least if any(need > room for need, room in zip(least, SMALL_SCREEN, strict=True)) else None

    user.window.resize(*SMALL_SCREEN)
    found = {"welcome": excess()}
    user.with_file(user.window.commands.open, every_result)
    user.press(user.go("situation").show_settings)
    found |= {place: excess() for place in tour(user)}
    assert {place: size for place, size in found.items() if size} == {}
    assert user.window.size().toTuple() == SMALL_SCREEN


def test_the_keyboard_reaches_every_control_and_leaves_every_page(user, every_result):
    user.with_file(user.window.commands.open, every_result)
    user.press(user.go("situation").show_settings)
    way_out = user.window.sidebar.start
    for place in tour(user):
        way_out.setFocus()
        user.keys("Tab")
        stops = user.tab_to(way_out)
        controls = [each for kind in (QPushButton, QCheckBox, QComboBox, QSlider) for each in user.all_in_view(kind)]
        missed = [each for each in controls if user.page.isAncestorOf(each) and each.isEnabled() and each not in stops]
        assert [each.text() for each in missed if not each.group()] == [], place  # arrows move within a group


def test_tab_follows_the_layout(user):
    page = user.go("fit")
    rows = user.sliders.rows
    in_order = [page.estimates.button, page.setup.targets["cases"], page.setup.first, user.card.export]
    in_order += [rows["beta"].slider, rows["gamma"].slider, user.sliders.memory]
    user.window.header.bulletin.setFocus()
    assert [stop for stop in user.tab_to(user.window.sidebar.start) if stop in in_order] == in_order


def luminance(colour):
    """By WCAG 2.1."""
    channels = QColor(colour).getRgbF()[:3]
    linear = [each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in channels]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def contrast(first, second):
    darker, lighter = sorted(map(luminance, (first, second)))
    return (lighter + 0.05) / (darker + 0.05)


@pytest.mark.parametrize("theme", [LIGHT, DARK], ids=["light", "dark"])
def test_text_stands_out_from_its_ground(theme):
    assert (contrast("#000", "#FFF"), contrast("#767676", "#FFF")) == pytest.approx((21, 4.54), abs=0.01)
    pairs = [(ink, ground) for ink in ("text", "quiet", "accent", "alarm", "calm") for ground in ("page", "card")]
    pairs += [("text", "tint"), ("quiet", "tint"), ("accent", "tint"), ("on_accent", "accent")]
    assert [pair for pair in pairs if contrast(*(getattr(theme, part) for part in pair)) < 4.5] == []
