"""The report's notes and appendix: its lesser warnings, where its data came from, and how to repeat it."""

import platform
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numba
import numpy as np
import scipy
from PySide6.QtCore import QCoreApplication

from engine import __version__
from engine.cancel import Watch
from engine.data.recipe import Recipe
from engine.project.document import DataSet, Project
from engine.project.fields import changed_fields
from engine.project.kept_fits import digest_of_data
from engine.project.labels import capitalised
from engine.project.surveying import findings_about
from engine.store.analyses import CURVES
from fracepi_gui.bulletin.report import Report
from fracepi_gui.wording.labels import series_label
from fracepi_gui.wording.text import (
    edit_number,
    kind_names,
    show_count,
    show_moment,
    solver_names,
)

translate = QCoreApplication.translate


def notes(report: Report, _: Watch) -> None:
    """What the user wrote about the project."""
    if not report.project.notes.strip():
        return
    report.begin(translate("report", "Notes"))
    for paragraph in report.project.notes.splitlines():
        report.outline.paragraph(paragraph)


def data(report: Report, _: Watch) -> None:
    """Each series, its source, and what was changed in it."""
    project = report.project
    if not project.data:
        return
    report.begin(translate("report", "Data"))
    for each in project.data:
        report.outline.paragraph(_extent(project, each))
        report.outline.paragraph(translate("report", "Source: {source}").format(source=_source(each)), quiet=True)
        if each.steps:
            edited = translate("report", "Edits made in FracEpi: {count}. Points excluded from the fit: {excluded}.")
            report.outline.paragraph(
                edited.format(count=len(each.steps), excluded=len(each.series.excluded)), quiet=True
            )
        report.warn(findings_about(project, each))


def _extent(project: Project, data_set: DataSet) -> str:
    moments = data_set.series.moments
    return translate("report", "{name}: {count} values ({kind}), from {first} to {last}.").format(
        name=capitalised(series_label(project, data_set.name)),
        count=show_count(len(moments)),
        kind=kind_names()[data_set.series.kind].lower(),
        first=show_moment(moments[0]),
        last=show_moment(moments[-1]),
    )


def _source(data_set: DataSet) -> str:
    recipe = data_set.recipe
    if data_set.source:
        return data_set.source
    if recipe and recipe.file:
        return " · ".join([recipe.file.name, *recipe.row_labels])
    return translate("report", "not recorded")


def other_warnings(report: Report, _: Watch) -> None:
    """The warnings that spoil no answer, under the sections in which they arose."""
    by_section = report.lesser_warnings()
    if not by_section:
        return
    report.begin(translate("report", "Other warnings"))
    for section, texts in by_section.items():
        report.outline.write(section, "subheading")
        for text in texts:
            report.outline.write(text, "item")


def settings(report: Report, _: Watch) -> None:
    """The versions, settings and exact values with which the report's figures can be had again."""
    project = report.project
    report.begin(translate("report", "To repeat this"))
    text = translate(
        "report",
        "Keep the project's file, which holds its data and its results. Its settings are below, as that file "
        "writes them.",
    )
    if curves := report.fresh(CURVES):
        solved = translate("report", "The curves were solved by {method} with a step of {step}.")
        trace = curves.main
        text += " " + solved.format(method=solver_names()[trace.solver], step=edit_number(trace.plan.step, 3))
    report.outline.paragraph(text)
    versions = (
        f"FracEpi {__version__}, Python {platform.python_version()}, "
        f"NumPy {np.__version__}, SciPy {scipy.__version__}, numba {numba.__version__}"
    )
    tables = filter(None, (_line(name, table) for name, table in _tables(project)))
    report.outline.write("\n".join([versions, f"data_digest = {digest_of_data(project)}", *tables]), "listing")
    report.outline.write(project.model.equations, "listing")


def _tables(project: Project) -> list[tuple[str, dict[str, Any]]]:
    model = replace(project.model, name="", description="", use="", reference="")
    targets = ", ".join(f"{each.data} → {each.model}" for each in project.fit.targets)
    recipes = [
        (
            each.name,
            changed_fields(each.recipe)
            | {"file": _files(each.recipe), "joined": None, "where": _conditions(each.recipe)},
        )
        for each in project.data
        if each.recipe and each.recipe.file
    ]
    return [
        ("model", changed_fields(model) | {"equations": None, "labels": None}),
        ("run", changed_fields(project.run)),
        ("fit", changed_fields(project.fit) | {"seed": project.fit.seed, "targets": targets}),
        ("outlook", changed_fields(project.outlook)),
        *recipes,
        ("parameters", {name: repr(entry.value) for name, entry in project.parameters.items()}),
    ]


def _line(name: str, table: Mapping[str, Any]) -> str:
    given = [f"{key} = {value}" for key, value in table.items() if value not in (None, "")]
    return f"[{name}] {'; '.join(given)}" if given else ""


def _conditions(recipe: Recipe) -> str:
    return ", ".join(f"{column}={value}" for column, value in recipe.where)


def _files(recipe: Recipe) -> str:
    return ", ".join(file.name for file in recipe.files)
