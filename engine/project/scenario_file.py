"""The `[[scenarios]]` and `[outlook]` entries of a project file."""

from typing import Any

from engine.messages import InputError
from engine.model.tokens import canonical
from engine.project.document import Change, ChangeAction, OutlookSettings, Scenario
from engine.project.fields import Fields, changed_fields

MAX_SCENARIOS = 12
MAX_CHANGES = 12  # in one scenario


def read_scenarios(top: Fields) -> tuple[Scenario, ...]:
    """Reads the scenarios with their interventions."""
    scenarios = tuple(
        Scenario(
            fields.require("name").text("name") or "",
            tuple(map(_change, fields.sections("changes", "action amount parameter from to formula source target"))),
        )
        for fields in top.sections("scenarios", "name changes")
    )
    return checked(scenarios)


def checked(scenarios: tuple[Scenario, ...]) -> tuple[Scenario, ...]:
    """The scenarios as given, once they are known to be few enough and to have distinct names."""
    if len(scenarios) > MAX_SCENARIOS or any(len(scenario.changes) > MAX_CHANGES for scenario in scenarios):
        raise InputError("too-many-scenarios", limit=MAX_SCENARIOS, changes=MAX_CHANGES)
    names = {scenario.name for scenario in scenarios}
    if "" in names or len(names) < len(scenarios):
        raise InputError("scenario-twice")
    return scenarios


def _change(fields: Fields) -> Change:
    fields.require("action", "formula" if "formula" in fields.table else "amount")
    parameter, source, target = (canonical(fields.text(key) or "") for key in ("parameter", "source", "target"))
    return Change(
        fields.choice("action", ChangeAction),
        fields.number("amount") or 0.0,
        parameter,
        fields.moment("from"),
        fields.moment("to"),
        fields.text("formula") or "",
        source,
        target,
    )


def read_outlook(top: Fields) -> OutlookSettings:
    """Reads the settings for scenarios, forecasts and Rt."""
    fields = top.section("outlook", "capacity bands horizon recent origins serial_mean serial_sd")
    usual = OutlookSettings()
    for key in ("horizon", "origins"):
        if fields.whole(key) == 0:
            raise InputError("bad-setting.none", key=fields.path(key))
    return OutlookSettings(
        capacity=fields.positive("capacity"),
        bands=fields.flag("bands") or "bands" not in fields.table,
        horizon=fields.whole("horizon") or usual.horizon,
        recent=fields.whole("recent") or None,
        origins=fields.whole("origins") or usual.origins,
        serial_mean=fields.positive("serial_mean"),
        serial_sd=fields.positive("serial_sd"),
    )


def scenario_table(scenario: Scenario) -> dict[str, Any]:
    """A scenario as its table in the file."""
    return {"name": scenario.name, "changes": list(map(changed_fields, scenario.changes))}
