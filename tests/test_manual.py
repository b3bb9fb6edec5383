import re
import runpy
import shlex
import shutil
from xml.etree import ElementTree

import pytest

import engine
import resources
from fracepi_gui.cli import main
from fracepi_gui.pages.registry import PAGES
from fracepi_gui.wording.language import LANGUAGES
from tests.support import ROOT

HELP_PAGES = sorted(resources.HELP.glob("*/*.md"))
ALL_PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), *HELP_PAGES]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def example(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)[1]


def links_in(page):
    return re.findall(r"\]\(([^)]+)\)", page.read_text("utf-8"))


def anchors_in(page):
    headings = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def labels_of_the_window(language):
    messages = ElementTree.parse(resources.TRANSLATIONS / "fracepi_pt_BR.ts").iter("message")
    texts = (message.findtext("source" if language == "en" else "translation") for message in messages)
    return {" ".join(text.replace("&", "").split()) for text in texts}


def test_the_manuals_project_and_program_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "dengue.fracepi").write_text(example("project-file.md", "toml"), "utf-8")
    (tmp_path / "program.py").write_text(example("python.md", "python"), "utf-8")
    names = runpy.run_path("program.py")
    assert (names["situation"].trend, len(names["ahead"]), len(names["residuals"])) == ("rising", 4, 3)
    assert engine.load("fitted.fracepi").parameters["beta"].value != 0.6


def test_the_quoted_commands_run(tmp_path, monkeypatch, capsys):
    shutil.copytree(resources.FOLDER, tmp_path / "resources")
    monkeypatch.chdir(tmp_path)
    for line in example("command-line.md", "sh").splitlines():
        assert main(shlex.split(line)[1:]) == 0, line
    assert "Rising" in capsys.readouterr().out
    assert len(engine.load("town.fracepi").data[0].series.values) == 323
    assert "r0 = 3.1" in (tmp_path / "outcomes.csv").read_text("utf-8")


@pytest.mark.parametrize("page", ALL_PAGES, ids=name_of)
def test_every_link_leads_somewhere(page):
    for link in links_in(page):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors_in(target), link
        assert page not in HELP_PAGES or resources.HELP.resolve() in target.resolve().parents, link


def test_the_readme_lists_every_page_and_every_picture_is_used():
    listed = {ROOT / link for link in links_in(ALL_PAGES[0])}
    assert listed >= set(ALL_PAGES[1:])
    used = {page.parent / link for page in ALL_PAGES for link in links_in(page)}
    assert used >= set((ROOT / "docs").rglob("*.png"))


def test_the_code_names_only_pages_that_exist():
    folders = ("engine", "fracepi_gui", "scripts", "benchmarks")
    sources = [path.read_text("utf-8") for folder in folders for path in (ROOT / folder).rglob("*.py")]
    named = {name for source in sources for name in re.findall(r"docs/[\w-]+\.md", source)}
    assert named and named <= set(map(name_of, ALL_PAGES))


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_page_of_the_window_has_its_help(language):
    found = {page.stem for page in (resources.HELP / language).iterdir()}
    assert found == {"start", "glossary", *(entry.key for entry in PAGES)}


@pytest.mark.parametrize("page", [page for page in HELP_PAGES if page.parent.name != "en"], ids=name_of)
def test_a_translated_page_has_the_sections_and_links_of_the_english(page):
    english = resources.HELP / "en" / page.name
    assert links_in(page) == links_in(english)
    assert len(anchors_in(page)) == len(anchors_in(english))


@pytest.mark.parametrize("page", [page for page in HELP_PAGES if page.stem != "glossary"], ids=name_of)
def test_what_is_in_bold_is_a_label_of_the_window(page):
    quoted = set(re.findall(r"\*\*(.+?)\*\*", page.read_text("utf-8")))
    assert quoted
    assert quoted - labels_of_the_window(page.parent.name) == set()
