"""Project file → project. The equations are not checked here, so that a half-written model can be saved and opened."""

import os
import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Any

from engine.data.timeline import Moment, TimeUnit
from engine.files import MEGABYTE, read_bytes
from engine.losses import DEFAULT_LOSS, LOSSES
from engine.messages import InputError
from engine.model.tokens import canonical
from engine.project.bulletin_file import read_bulletin
from engine.project.capacity import without_repeated_capacity
from engine.project.data_file import read_awaited, read_data
from engine.project.document import (
    AnalysisSettings,
    FitSettings,
    KeptFit,
    Memory,
    ModelSettings,
    Parameter,
    Project,
    Role,
    RunSettings,
    Scaling,
    SweepSettings,
    Target,
    View,
    WaveSettings,
)
from engine.project.edits import covering_data
from engine.project.fields import Fields
from engine.project.published_file import read_published
from engine.project.regions_file import read_regions
from engine.project.saved_results import before_results, read_saved_results
from engine.project.scenario_file import read_outlook, read_scenarios
from engine.project.surveillance_file import read_disease, read_knots, read_surveillance

FORMAT = 4
MAX_BYTES = 20 * MEGABYTE
OPENING = "# Saved by FracEpi"
CLOSING = "# End of the project"
_TOP_KEYS = (
    "format title notes model parameters run data awaited fit tables analysis waves fits scenarios outlook sweep view"
    " disease surveillance regions bulletin published results result_pieces"
)
_RUN_KEYS = "until every start step numbers_in"


def load(path: str | os.PathLike[str]) -> Project:
    """Open a project file. Series that it does not carry are read through their recipes."""
    path = Path(path)
    document = _toml(path)
    version = document.get("format")
    if type(version) is not int or version < 1:
        raise InputError("not-a-project.format", path=path)
    if version > FORMAT:
        raise InputError("newer-format", path=path, found=version, known=FORMAT)
    top = Fields(document, "", _TOP_KEYS)
    run = top.section("run", _RUN_KEYS)
    sweep = top.section("sweep", "parameter values")
    data = read_data(top, "data", path.absolute().parent)
    if not data:
        run.require("until")
    project = Project(
        title=top.text("title") or "",
        model=_model(top),
        parameters=_parameters(top.section("parameters", None)),
        run=_run(top),
        tables=read_data(top, "tables", path.absolute().parent),
        analysis=_analysis(top),
        data=data,
        fit=_fit(top),
        waves=_waves(top),
        scenarios=read_scenarios(top),
        outlook=read_outlook(top),
        sweep=SweepSettings(_name(sweep, "parameter") or "", sweep.text("values") or ""),
        view=_view(top),
        notes=top.text("notes") or "",
        published=read_published(top),
        awaited=read_awaited(top),
        disease=read_disease(top),
        surveillance=read_surveillance(top),
        regions=read_regions(top, path.absolute().parent),
        bulletin=read_bulletin(top),
        saved_results=read_saved_results(document),
        fits=tuple(map(_kept_fit, top.sections("fits", "name model run parameters fit loss data_digest version"))),
    )
    for target in project.fit.targets:
        project.data_set(target.data)
    _ = project.timeline  # refuses dates mixed with plain numbers
    project = without_repeated_capacity(project)
    return project if "until" in run.table else covering_data(project)


def _toml(path: Path) -> dict[str, Any]:
    content = read_bytes(path, MAX_BYTES)
    try:
        return _parsed(content, path)
    except InputError:
        # Damage that lies wholly within the saved results costs only them.
        if before := before_results(content):
            with suppress(ValueError, RecursionError):
                return tomllib.loads(before.decode("utf-8-sig")) | {"results": None}
        raise


def _parsed(content: bytes, path: Path) -> dict[str, Any]:
    try:
        text = content.decode("utf-8-sig")
        if text.startswith(OPENING) and f"\n{CLOSING}" not in text:  # what is left may well be sound TOML
            raise InputError("not-a-project.cut-short", path=path, line=CLOSING)
        return tomllib.loads(text)
    except UnicodeDecodeError:
        raise InputError("not-a-project.encoding", path=path) from None
    except (ValueError, RecursionError) as error:
        raise InputError("not-a-project", path=path, reason=error) from None


def _name(fields: Fields, key: str) -> str | None:
    return canonical(fields.text(key) or "") or None


def _model(top: Fields) -> ModelSettings:
    known = "equations time_unit memory order scaling time_scale name description use reference labels"
    fields = top.section("model", known).require("equations")
    return ModelSettings(
        equations=fields.text("equations") or "",
        time_unit=fields.choice("time_unit", TimeUnit) or "day",
        memory=fields.choice("memory", Memory) or "none",
        order=_name(fields, "order"),
        scaling=fields.choice("scaling", Scaling) or "none",
        time_scale=_name(fields, "time_scale"),
        name=fields.text("name") or "",
        description=fields.text("description") or "",
        use=fields.text("use") or "",
        reference=fields.text("reference") or "",
        labels=_labels(fields.section("labels", None)),
    )


def _labels(fields: Fields) -> dict[str, str]:
    return {canonical(name): fields.text(name) or "" for name in fields.table}


def _run(top: Fields) -> RunSettings:
    fields = top.section("run", _RUN_KEYS)
    return RunSettings(
        until=fields.positive("until") or 1.0,
        every=fields.positive("every") or 1.0,
        start=fields.moment("start"),
        step=fields.positive("step"),
        numbers_in=fields.choice("numbers_in", TimeUnit),
    )


def _parameters(section: Fields) -> dict[str, Parameter]:
    parameters = {}
    for name, entry in section.table.items():
        table = entry if isinstance(entry, dict) else {"value": entry}
        fields = Fields(table, section.path(name), "value min max fit log rate meaning unit role over_time")
        fields.require("value")
        parameters[canonical(name)] = Parameter(
            value=fields.as_number("value", table["value"]),
            min=fields.number("min", unbounded=True),
            max=fields.number("max", unbounded=True),
            fit=fields.flag("fit"),
            log=fields.flag("log"),
            rate=fields.flag("rate"),
            meaning=fields.text("meaning") or "",
            unit=fields.text("unit") or "",
            role=fields.choice("role", Role),
            knots=read_knots(fields),
        )
    return parameters


def _fit(top: Fields) -> FitSettings:
    fields = top.section("fit", "from to targets loss dispersion seed")
    return FitSettings(
        first=fields.moment("from"),
        last=fields.moment("to"),
        targets=tuple(map(_target, fields.sections("targets", "data model weight point_weights"))),
        loss=fields.one_of("loss", tuple(LOSSES)) or DEFAULT_LOSS.key,
        dispersion=_name(fields, "dispersion"),
        seed=fields.whole("seed") or 0,
    )


def _target(fields: Fields) -> Target:
    fields.require("data", "model")
    return Target(
        data=fields.text("data") or "",
        model=_name(fields, "model") or "",
        weight=fields.positive("weight") or 1.0,
        point_weights=tuple(map(_point_weight, fields.sections("point_weights", "time weight"))),
    )


def _point_weight(fields: Fields) -> tuple[Moment, float]:
    fields.require("time", "weight")
    return fields.as_moment("time", fields.table["time"]), fields.positive("weight") or 1.0


def _waves(top: Fields) -> WaveSettings:
    fields = top.section("waves", "splits carried")
    return WaveSettings(
        tuple(fields.as_moment("splits", item) for item in fields.items("splits") or ()),
        tuple(canonical(str(name)) for name in fields.items("carried") or ()),
    )


def _view(top: Fields) -> View:
    fields = top.section("view", "log overlay shown hidden")
    shown, hidden = (tuple(map(str, fields.items(key) or ())) for key in ("shown", "hidden"))
    return View(fields.flag("log"), fields.flag("overlay"), shown, hidden)


def _kept_fit(fields: Fields) -> KeptFit:
    return KeptFit(
        fields.require("name").text("name") or "",
        _model(fields),
        _run(fields),
        _parameters(fields.section("parameters", None)),
        _fit(fields),
        fields.number("loss"),
        fields.text("data_digest") or "",
        fields.text("version") or "",
    )


def _analysis(top: Fields) -> AnalysisSettings:
    fields = top.section("analysis", "infected curve threshold")
    infected = fields.items("infected")
    return AnalysisSettings(
        infected=None if infected is None else tuple(canonical(str(name)) for name in infected),
        curve=_name(fields, "curve"),
        threshold=fields.positive("threshold") or 1.0,
    )
