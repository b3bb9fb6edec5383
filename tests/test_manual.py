import re
import runpy

import engine
from tests.support import ROOT


def test_the_manuals_project_and_program_run(tmp_path, monkeypatch):
    def example(page, language):
        return re.search(f"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)[1]

    monkeypatch.chdir(tmp_path)
    (tmp_path / "dengue.fracepi").write_text(example("project-file.md", "toml"), "utf-8")
    (tmp_path / "program.py").write_text(example("python.md", "python"), "utf-8")
    runpy.run_path("program.py")
    assert engine.load("fitted.fracepi").parameters["beta"].value != 0.6


def test_every_link_leads_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
