"""Ranks warnings, and names the action that mends each."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Literal, get_args

from engine.answers.mends import Mend, mend_for, suited
from engine.answers.phrases import Label, number, output_with_symbol, series_name
from engine.answers.ranks import CAUTIONS, ERROR_MENDS, REMARKS, SPOILING
from engine.messages import Message, note
from engine.project.document import Project

Severity = Literal["spoils", "caution", "remark"]

_TABLES: dict[Severity, Mapping[str, str]] = {"spoils": SPOILING, "caution": CAUTIONS, "remark": REMARKS}
_ONE_STEP_LOWER: dict[Severity, Severity] = {"spoils": "caution", "caution": "remark", "remark": "remark"}
# These carry a warning about one fit, value, overlay, scenario or region among several.
WRAPPERS = ("about-one-fit", "about-one-value", "in-overlay", "regions-reading")
ABOUT_THE_WINNER = "about-one-fit.winner"  # the one that keeps the whole weight of what it carries
_ABOUT_A_SCENARIO = "flow-reverses.scenario"  # which does so too, and keeps its mend
# A rival's warning is not mended by editing the project's own values. These actions serve all of them alike.
_SHARED_ACTIONS = (
    *("use-new-counts", "use-negative-binomial", "plain-totals"),
    *("edit-values", "edit-scenarios", "edit-model", "edit-parameters", "fit-window", "choose-infected"),
)
_ACTIONS_ON_A_SERIES = ("edit-values", "change-kind")
_ACTIONS_ON_A_PARAMETER = ("widen-bound", "hold-parameter", "edit-parameters")
_NAMING_A_SERIES = (
    *("poor-fit", "patterned-residuals", "negative-left-out", "not-counts", "curve-not-positive", "errors-dependent"),
    *("read-as-total", "forecast-of-differences", "no-rt", "uneven-series", "too-short-to-forecast", "no-points"),
)
_LISTING_COLUMNS = ("column-guessed", "column-guessed.date")
_NAMING_AN_OUTPUT = (
    "negative-compartment",
    "total-falls",
    "blow-up",
    "undefined",
    "total-of-another-order",
    "flow-reverses",
)
_OUTPUT_ARGUMENTS = {"flow-reverses": ("source", "target"), "memory-exaggerates-change": ("output",)}


def severity_of(message: Message) -> Severity:
    """How much a warning weighs. One about a single rival weighs a step less, and an error always spoils."""
    if inner := _wrapped(message):
        severity = severity_of(inner)
        return severity if message.key in (ABOUT_THE_WINNER, _ABOUT_A_SCENARIO) else _ONE_STEP_LOWER[severity]
    rank = rank_of(message.key)
    return rank[0] if rank else "spoils"


def rank_of(key: str) -> tuple[Severity, str] | None:
    """The severity of a catalogue's key and the action that mends it. None for an error, which has no rank."""
    for name in (key, key.partition(".")[0]):
        for severity, table in _TABLES.items():
            if name in table:
                return severity, table[name]
    return None


def ranked(messages: Iterable[Message], project: Project | None = None) -> list[Message]:
    """The worst first, each once. Given the project, its series and compartments are named in words."""
    distinct = list({message.render(): message for message in messages}.values())
    order = get_args(Severity)
    found = sorted(_merged(distinct), key=lambda message: order.index(severity_of(message)))
    return [labelled(message, project) for message in found] if project else found


def without_other_columns(messages: Iterable[Message]) -> list[Message]:
    """Without the remarks that list a file's other columns, which belong where the file is shown."""
    return [message for message in messages if (_wrapped(message) or message).key not in _LISTING_COLUMNS]


def labelled(message: Message, project: Project) -> Message:
    """The message with the series or compartment that it is about in words, in place of its bare name."""
    if inner := _wrapped(message):
        key = "text" if "text" in message.arguments else "remark"
        return replace(message, arguments={**message.arguments, key: labelled(inner, project)})
    when = message.arguments.get("when")
    if isinstance(when, Message) and when.code == "time":
        message = replace(message, arguments={**message.arguments, "when": _time_in_words(when, project)})
    for key in _OUTPUT_ARGUMENTS.get(message.code, ()):
        if isinstance(output := message.arguments.get(key), str):
            message = replace(message, arguments={**message.arguments, key: output_with_symbol(project, output)})
    if message.key == "not-informed":
        results = _as_list(message.arguments["results"])
        named = [output_with_symbol(project, each) if isinstance(each, str) else each for each in results]
        return replace(message, arguments={**message.arguments, "results": named})
    name = message.arguments.get("name")
    if not isinstance(name, str):
        return message
    if message.code in _NAMING_A_SERIES and any(data.name == name for data in project.data):
        return replace(message, arguments={**message.arguments, "name": series_name(project, name)})
    if message.code in _NAMING_AN_OUTPUT:
        return replace(message, arguments={**message.arguments, "name": output_with_symbol(project, name)})
    return message


def mend_of(message: Message, project: Project | None = None) -> Mend | None:
    """What the button beside a warning or an error does. Given the project, it is one that can work on its model."""
    if inner := _wrapped(message):
        mend = mend_of(inner, project)
        return mend if mend and (mend.action in _SHARED_ACTIONS or message.key == _ABOUT_A_SCENARIO) else None
    action = _action_of(message)
    if not action:
        return None
    mend = mend_for(action, _subject_of(message, action))
    return suited(mend, message, project) if project else mend


def _time_in_words(when: Message, project: Project) -> Message:
    """A date or a length of time, in place of the t of the equations."""
    if when.key == "time.dated":
        return number(when.arguments["day"])
    return note("time.elapsed", length=note(f"length.{project.model.time_unit}", count=when.arguments["time"]))


def _action_of(message: Message) -> str:
    if rank := rank_of(message.key):
        return rank[1]
    if message.place is not None:  # a fault in the model's text
        return "edit-model"
    return ERROR_MENDS.get(message.key) or ERROR_MENDS.get(message.code, "")


def _subject_of(message: Message, action: str) -> str:
    if action not in (*_ACTIONS_ON_A_SERIES, *_ACTIONS_ON_A_PARAMETER):
        return ""
    arguments = message.arguments
    named = arguments["known"] if message.key == "interval-cut" else arguments.get("name") or arguments.get("names")
    if isinstance(named, list | tuple):
        named = named[-1]
    if isinstance(named, Label):
        return named.name
    return named if isinstance(named, str) else ""


def _wrapped(message: Message) -> Message | None:
    inner = message.arguments.get("text") or message.arguments.get("remark")
    is_wrapper = message.code in WRAPPERS or message.key == _ABOUT_A_SCENARIO
    return inner if is_wrapper and isinstance(inner, Message) else None


def _merged(messages: list[Message]) -> list[Message]:
    """A warning that several fits share is given once with all their names, and not at all if it is given bare."""
    bare = {message.render() for message in messages if _wrapped(message) is None}
    found: dict[str, Message] = {}
    for message in messages:
        inner = _wrapped(message)
        if inner is None:
            found[message.render()] = message
        elif (text := inner.render()) in bare:
            continue
        elif message.key != "about-one-fit":
            found[message.render()] = message
        elif earlier := found.get(text):
            names = [*_as_list(earlier.arguments["name"]), message.arguments["name"]]
            found[text] = replace(earlier, arguments={"name": names, "text": inner})
        else:
            found[text] = message
    return list(found.values())


def _as_list(value: object) -> list[object]:
    return list(value) if isinstance(value, list | tuple) else [value]
