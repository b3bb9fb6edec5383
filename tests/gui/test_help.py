import pytest
from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QWidget

import resources
from fracepi_gui.shell.help import HelpDialog, topics
from fracepi_gui.state.preferences import FOLDER_VARIABLE


@pytest.fixture
def parent(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    return widget


def follow(manual, link):
    manual.page.anchorClicked.emit(QUrl(link))


@pytest.mark.parametrize(("topic", "title"), [("", "Getting started"), ("fit", "Fit"), ("../x", "Getting started")])
def test_it_opens_at_the_topic_and_lists_the_others(parent, topic, title):
    manual = HelpDialog(parent, topic)
    assert manual.page.toPlainText().startswith(f"{title}\n")
    assert (manual.contents.currentText(), manual.contents.count()) == (title, len(topics()))
    assert not manual.isModal()


def test_links_lead_between_pages_and_back(parent):
    manual = HelpDialog(parent)
    assert not manual.back.isEnabled()
    follow(manual, "glossary.md")
    assert "Endemic channel" in manual.page.toPlainText()
    manual.back.click()
    assert (manual.topic, manual.back.isEnabled()) == ("start", False)


@pytest.mark.parametrize("link", ["https://example.invalid/fit.md", "file:///fit.md", "missing.md"])
def test_no_other_link_is_followed(parent, monkeypatch, link):
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    manual = HelpDialog(parent)
    follow(manual, link)
    assert (manual.topic, opened, manual.page.openLinks()) == ("start", [], False)


@pytest.mark.parametrize("is_writable", [True, False])
def test_the_practice_counts_open_with_next_weeks_beside_them(parent, monkeypatch, tmp_path, is_writable):
    own = tmp_path / "own"
    if not is_writable:
        own.touch()
    monkeypatch.setenv(FOLDER_VARIABLE, str(own))
    manual = HelpDialog(parent)
    chosen = []
    manual.practice_chosen.connect(chosen.append)
    follow(manual, "../practice/dengue_2025_09.csv")
    assert chosen[0].is_relative_to(own) == is_writable
    for shipped in resources.PRACTICE_COUNTS:
        assert chosen[0].with_name(shipped.name).read_bytes() == shipped.read_bytes()
