"""Every visible string goes through Qt's translation, under the context in which `lupdate` files it."""

import re
from dataclasses import replace
from datetime import date
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtCore import QCoreApplication, QTranslator
from PySide6.QtGui import QAction, QImage
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QTabBar, QWidget

import engine
import resources
from engine.catalogue import TEMPLATES
from engine.comparison.sweeps import values_in
from engine.messages import note
from engine.project.kept_fits import restored
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.shell.app import Session
from fracepi_gui.shell.help import HelpDialog
from fracepi_gui.state import preferences
from fracepi_gui.widgets.theme import use_theme
from fracepi_gui.wording.bundled import example
from fracepi_gui.wording.language import LANGUAGES, use_language
from fracepi_gui.wording.text import message_text, read_date, read_number, show_date, show_number
from scripts.translations import PORTUGUESE, collect
from tests.support import project, refused, with_counts


def messages_in(listing):
    contexts = ElementTree.parse(listing).iter("context")
    return {
        (context.findtext("name"), message.findtext("source")): message.find("translation")
        for context in contexts
        for message in context.iter("message")
    }


@pytest.fixture(scope="module")
def extracted(tmp_path_factory):
    collect(listing := tmp_path_factory.mktemp("lupdate") / "all.ts")
    return set(messages_in(listing))


@pytest.fixture
def portuguese(user):
    use_language("pt_BR")
    yield
    use_language("en")


@pytest.fixture
def marked(qapp, extracted):
    class Marker(QTranslator):
        def translate(self, context, source, *_):
            if context == "name in equations":
                return None
            return f"⟦{source}⟧" if (context, source) in extracted or re.match("Q[A-Z]", context) else None

        def isEmpty(self):
            return False

    marker = Marker()
    qapp.installTranslator(marker)
    yield
    qapp.removeTranslator(marker)


def texts_of(window):
    for widget in window.findChildren(QWidget):
        yield widget.toolTip().removeprefix("<p>").removesuffix("</p>")
        if isinstance(widget, QLabel | QAbstractButton):
            yield getattr(widget, "whole_text", None) or widget.text()
        elif isinstance(widget, QLineEdit):
            yield widget.placeholderText()
        elif isinstance(widget, QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QTabBar):
            yield from map(widget.tabText, range(widget.count()))
    yield from (action.text() for action in window.findChildren(QAction) if action.associatedObjects())


def test_lupdate_finds_every_engine_message(extracted):
    assert {text for context, text in extracted if context == "engine"} >= set(TEMPLATES.values())


def test_no_word_escapes_translation(marked, user, tmp_path):
    # Names of one letter, so that any longer word on the screen is the program's own.
    user.open(with_counts(project("dx/dt = -a", {"a": 1}), n=("x", "new", [1, 2], [1, 2])), tmp_path)
    user.fit()
    for page in PAGES:
        user.go(page.key)
        for tab in user.tabs:
            user.go(page.key, tab)
    (tmp_path / "f.c").write_text("d,n\n1,\n2,3\n")
    user.start_import(tmp_path / "f.c")
    user.qtbot.wait(10)
    texts = [text for text in texts_of(user.window) if text not in ("FracEpi", *LANGUAGES.values())]
    assert sum("⟦" in text for text in texts) > 80
    assert [text for text in texts if re.search("[A-Za-z]{2}", text) and not {"⟦", "⟧"} & set(text)] == []


def test_every_text_is_translated_and_compiled_with_its_placeholders(extracted, portuguese):
    known = messages_in(PORTUGUESE)
    assert extracted == set(known), "run: python -m scripts.translations"
    for (context, source), translation in known.items():
        assert translation.text and translation.get("type") is None, source
        assert set(re.findall(r"\{(\w*)", source)) == set(re.findall(r"\{(\w*)", translation.text)), source
        assert QCoreApplication.translate(context, source) == translation.text, source


def test_a_translated_model_is_the_same_model(portuguese):
    for path in resources.FOLDER.glob("*/*.fracepi"):
        english, translated = engine.load(path), example(path)
        pairs = zip(
            *([each, *(restored(each, fit) for fit in each.fits[:1])] for each in (english, translated)), strict=True
        )
        for pair in pairs:
            first, second = (list(engine.simulate(each).series.values())[:2] for each in pair)
            assert np.allclose(first, second), path.name
    assert "casos" in example(resources.FIRST_EXAMPLE).model.equations


def test_numbers_and_dates_follow_the_language(portuguese):
    day = date(2024, 2, 3)
    assert (show_number(12345.6, 6), show_date(day), read_date("3/2/2024")) == ("12.345,6", "3 fev 2024", day)
    assert [read_number(text) for text in ("0,25", "0.25", "10.000")] == [0.25, 0.25, None]
    assert message_text(note("time.dated", time=2.5, day=day)) == "t = 2,5 (3 fev 2024)"


def test_switching_language_keeps_unsaved_work_and_is_remembered(user, qtbot):
    session = Session()
    first = session.window
    first.show_page("data")
    first.document.edit(changed := replace(first.document.project, title="Unsaved"), "")
    first.commands.languages.actions()[-1].trigger()
    qtbot.waitUntil(lambda: session.window is not first)
    window = session.window
    assert (window.pages.key, window.document.project, window.document.modified) == ("data", changed, True)
    assert window.sidebar.buttons["data"].accessibleName() == "Dados"
    assert "análise" in HelpDialog(window).page.toPlainText() and preferences.recall("language") == "pt_BR"
    assert user.questions == []
    window.close()
    qtbot.waitUntil(lambda: not window.isVisible())
    use_language("en")


def test_thousands_are_read_only_where_they_cannot_be_decimals(portuguese):
    assert [read_number(text) for text in ("20.539.989", "1.234,5", "1,234,567", "1.234.5")] == [
        20539989,
        1234.5,
        1234567,
        None,
    ]
    assert values_in("1,10; 2,125", decimal_comma=True) == [1.1, 2.125]
    with refused("bad-sweep"):
        values_in("1.000; 2.000", decimal_comma=True)


def test_the_plot_follows_a_change_of_theme(user):
    editor = user.go("model").model.editor
    for theme, is_dark in (("dark", True), ("light", False)):
        use_theme(theme)
        user.qtbot.wait(20)
        (first, *_) = editor.document().findBlockByNumber(1).layout().formats()
        word = first.format.foreground().color()
        assert (word.lightness() > 110) == is_dark and not user.window.document.modified
        picture = user.card.canvas.grab().toImage().convertToFormat(QImage.Format.Format_Grayscale8)
        greys = np.frombuffer(picture.constBits(), np.uint8)
        assert (np.median(greys) < 128) == is_dark and np.ptp(greys) > 128
        box = next(iter(user.card.legend.boxes.values()))
        assert (box.palette().windowText().color().lightness() > 128) == is_dark
