"""What stands beside a figure or a table must not mislead about it."""

from dataclasses import replace

import engine
import resources
from engine.cancel import UNWATCHED
from engine.results.sheet import from_rows
from engine.store.analyses import CURVES
from engine.store.analysis import Runner
from engine.surveillance.disease import disease_called
from fracepi_gui.plot.composition import compose
from fracepi_gui.wording.caption import caption_phrases
from fracepi_gui.wording.headings import heading, with_series_labels
from tests.support import SIR, project, with_counts

MODEL = with_counts(project(SIR), totalCases=("I", "prevalence", [0, 1], [1, 2]))


def test_no_hidden_curve_has_the_colour_of_one_on_show(qapp):
    study = engine.load(next(resources.EXAMPLES.glob("study_4*")))
    curves = Runner(study).result(CURVES, UNWATCHED)
    marks = compose(study, curves.main, kept=curves.kept).marks
    shown = {mark.colour for mark in marks if mark.visible}
    hidden = {mark.colour for mark in marks if not mark.visible}
    assert len(shown) >= 3 and hidden and not shown & hidden


def test_a_lone_series_is_not_named_in_a_heading(qapp):
    sheet = with_series_labels(from_rows([f"{heading('mse')} totalCases"], [[1.0]]), MODEL)
    assert list(sheet.columns) == ["Mean squared miss (MSE)"]


def test_the_caption_names_the_disease_unless_the_title_does(qapp):
    dengue = replace(MODEL, disease=disease_called("dengue"))
    assert caption_phrases(replace(dengue, title="Cases · SP"))[0] == "Dengue"
    assert "Dengue" not in caption_phrases(replace(dengue, title="Dengue · SP"))
