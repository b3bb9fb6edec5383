"""Where a report's data came from, and what is needed to repeat it."""

import platform
from dataclasses import replace

import numba
import numpy as np
import scipy
from PySide6.QtCore import QCoreApplication

from engine import __version__
from engine.project.document import Project
from engine.project.fields import changed_fields
from engine.project.kept_fits import digest_of_data
from engine.results.trace import Trace
from fracepi_gui.bulletin.flow import Flow
from fracepi_gui.wording.text import (
    edit_number,
    kind_names,
    show_moment,
    solver_names,
)

translate = QCoreApplication.translate


def describe_data(flow: Flow, project: Project) -> None:
    for data in project.data:
        moments, recipe = data.series.moments, data.recipe
        text = translate("report", "{name}: {count} values ({kind}), from {first} to {last}.")
        kind = kind_names()[data.series.kind].lower()
        flow.paragraph(
            text.format(
                name=data.name,
                count=len(moments),
                kind=kind,
                first=show_moment(moments[0]),
                last=show_moment(moments[-1]),
            )
        )
        origin = [recipe.file.name, *recipe.row_labels] if recipe and recipe.file else []
        source = data.source or " · ".join(origin) or translate("report", "not recorded")
        flow.paragraph(translate("report", "Source: {source}").format(source=source), quiet=True)
        if data.steps:
            edited = translate("report", "Edits made in FracEpi: {count}. Points excluded from the fit: {excluded}.")
            flow.paragraph(edited.format(count=len(data.steps), excluded=len(data.series.excluded)), quiet=True)


def describe_settings(flow: Flow, trace: Trace) -> None:
    project = trace.project
    text = translate(
        "report",
        "Keep the project's file, which holds its data: opening it and asking for a report gives these figures "
        "again. The curves were solved by {method} with a step of {step}. The settings are below, as that file "
        "writes them.",
    )
    flow.paragraph(text.format(method=solver_names()[trace.solver], step=edit_number(trace.plan.step, 3)))
    versions = (
        f"FracEpi {__version__}, Python {platform.python_version()}, "
        f"NumPy {np.__version__}, SciPy {scipy.__version__}, numba {numba.__version__}"
    )
    model = replace(project.model, name="", description="", use="", reference="")
    tables = {
        "model": changed_fields(model) | {"equations": None},
        "run": changed_fields(project.run),
        "fit": changed_fields(project.fit)
        | {
            "seed": project.fit.seed,
            "targets": ", ".join(f"{each.data} → {each.model}" for each in project.fit.targets),
        },
        "outlook": changed_fields(project.outlook),
        **{
            data.name: changed_fields(data.recipe) | {"file": data.recipe.file and data.recipe.file.name}
            for data in project.data
            if data.recipe
        },
        "parameters": {name: repr(entry.value) for name, entry in project.parameters.items()},
    }
    settings = [
        f"[{name}] " + "; ".join(f"{key} = {value}" for key, value in table.items() if value not in (None, ""))
        for name, table in tables.items()
        if table
    ]
    flow.listing("\n".join([versions, f"data_digest = {digest_of_data(project)}", *settings, "", model.equations]))
