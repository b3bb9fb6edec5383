"""The bulletin's first page, its editable twin, and the weekly routine in the window and unattended."""

import json
import re
from dataclasses import replace

import docx
import pytest
from pypdf import PdfReader
from PySide6.QtGui import QImage

import engine
import resources
from engine.cancel import UNWATCHED
from engine.project.bulletin import with_bulletin, with_comments
from engine.store.analysis import Runner
from fracepi_gui.bulletin.contents import write_report
from fracepi_gui.bulletin.logo import logo_from, logo_image
from fracepi_gui.cli import main
from tests.support import refused

pytestmark = pytest.mark.usefixtures("qapp")

LAST_WEEK, THIS_WEEK = resources.PRACTICE_COUNTS
HOSTILE = '<b>&amp;</b> {x} =1+1 </w:t> "a"'


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("bulletin") / "town.fracepi"
    assert main(["analyse", str(LAST_WEEK), "--where", "Município=Vila Exemplo", "--save", str(path), "--json"]) == 0
    return path


def pages_of(path):
    texts = (page.extract_text() for page in PdfReader(path).pages)
    return [" ".join(text.split()) for text in texts]


def written(project, path):
    write_report(Runner(project), path, UNWATCHED)
    return path


def picture(path, width, height):
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(0x228844)
    image.save(str(path))
    return path


def test_one_command_moves_on_a_week_and_its_document_has_the_numbers_that_it_prints(saved, tmp_path, capsys):
    target = tmp_path / "bulletin.docx"
    assert main(["analyse", str(saved), "--file", str(THIS_WEEK), "--bulletin", str(target), "--json"]) == 0
    forecast = json.loads(capsys.readouterr().out)["forecast"]
    document = docx.Document(target)
    rows = [[cell.text for cell in row.cells] for row in document.tables[-1].rows][1:5]
    shown = [[int(number.replace(",", "")) for number in re.findall(r"[\d,]+", f"{row[1]} {row[2]}")] for row in rows]
    expected = zip(forecast["median"], forecast["quantiles"]["0.025"], forecast["quantiles"]["0.975"], strict=True)
    assert shown == [list(map(round, row)) for row in expected]
    by_style = {paragraph.text: paragraph.style.name for paragraph in document.paragraphs}
    assert by_style["Dengue · Vila Exemplo"] == "Title"
    assert by_style["What changed since last week (1 Mar 2025)"] == "Heading 1"
    assert any("The last bulletin expected about" in text for text in by_style)
    assert len(document.inline_shapes) == 1


def test_the_first_page_stands_alone_and_ticked_sections_follow_it(saved, tmp_path):
    town = engine.load(saved)
    (front,) = pages_of(written(town, tmp_path / "short.pdf"))
    parts = "EW 09/2025", "Dengue · Vila Exemplo", "1 Mar 2025", "Rising.", "95% range", "What changed", "still being"
    assert [part for part in parts if part not in front] == []
    first, *rest = pages_of(written(with_bulletin(town, sections=("regions", "appendix")), tmp_path / "long.pdf"))
    assert first.rpartition(" 1 /")[0] == front.rpartition(" 1 /")[0]
    assert rest[0].startswith("Where is it growing?") and "To repeat this" in " ".join(rest)
    assert "What does the model do?" not in " ".join(rest)


def test_users_text_stays_text_and_long_comments_go_over_the_page_whole(saved, tmp_path):
    comments = f"{HOSTILE}\x0b\x01 bell\n" + "Fogging goes on. " * 600 + "The end."
    town = with_comments(with_bulletin(engine.load(saved), department=HOSTILE, source=HOSTILE), comments)
    town = replace(town, title=HOSTILE)
    pages = pages_of(written(town, tmp_path / "text.pdf"))
    assert pages[0].count(HOSTILE) == 5 and "Keep in mind" in pages[0]  # with the title again at the foot
    assert " ".join(pages).count("Fogging") == 600 and "The end." in pages[-1]
    document = docx.Document(written(town, tmp_path / "text.docx"))
    assert sum(HOSTILE in paragraph.text for paragraph in document.paragraphs) == 3
    assert document.tables[0].cell(0, 0).text.startswith(HOSTILE)


def test_a_logo_is_made_small_and_kept_in_the_project(saved, tmp_path):
    logo = logo_from(picture(tmp_path / "logo.jpg", 3000, 1000))
    engine.save(with_bulletin(engine.load(saved), logo=logo), tmp_path / "with_logo.fracepi")
    town = engine.load(tmp_path / "with_logo.fracepi")
    assert logo_image(town.bulletin.logo).size().toTuple() == (600, 200)
    assert len(PdfReader(written(town, tmp_path / "logo.pdf")).pages[0].images) == 1
    assert len(docx.Document(written(town, tmp_path / "logo.docx")).inline_shapes) == 2
    (tmp_path / "words.png").write_text("<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>")
    with refused("bad-logo"):
        logo_from(tmp_path / "words.png")


@pytest.mark.parametrize("options", [["--bulletin", "x.odt"], ["--language", "en"]])
def test_a_bulletin_that_cannot_be_written_is_refused_before_anything_is_saved(saved, tmp_path, options, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["analyse", str(saved), "--save", "out.fracepi", *options]) == 2
    assert not list(tmp_path.iterdir())


def test_the_weekly_routine_in_the_window(user, saved, tmp_path):
    user.open(engine.load(saved), tmp_path)
    page = user.go("bulletin")
    before = page.sheets[0].pixmap().toImage()
    user.qtbot.keyClicks(page.choices.department, "Health Office")
    user.qtbot.keyClicks(page.choices.comments, "Clean the yards.")
    user.with_file(page.choices.logo, picture(tmp_path / "logo.png", 80, 80))
    user.settle()
    assert len(page.sheets) == 1 and page.sheets[0].pixmap().toImage() != before

    user.window.counts.open_any(THIS_WEEK)  # as a drop does
    user.settle()
    assert user.dialog.use.text() == "Update the counts"
    user.click(user.dialog.use)
    page = user.go("bulletin")
    assert page.choices.keep_comments.isVisible()
    user.with_file(page.export, tmp_path / "out.pdf")
    (front,) = pages_of(tmp_path / "out.pdf")
    assert front.startswith("Health Office") and "EW 10/2025" in front and "The last bulletin expected" in front
    assert "Comments, written on the data up to EW 09/2025 Clean the yards." in front

    user.click(page.choices.keep_comments)
    user.click(page.choices.sections["appendix"])
    user.settle()
    assert len(page.sheets) > 1
    user.with_file(page.export_editable, tmp_path / "out.docx")
    texts = [paragraph.text for paragraph in docx.Document(tmp_path / "out.docx").paragraphs]
    assert "Comments" in texts and "To repeat this" in texts


def test_a_dropped_file_with_nothing_new_is_opened_as_other_counts(user, saved, tmp_path):
    user.open(engine.load(saved), tmp_path)
    user.window.counts.open_any(LAST_WEEK)
    user.settle()
    assert type(user.dialog).__name__ == "ImportDialog"
