"""What a reader is shown in place of the names in a model's equations and a file's columns.

An output's label begins with a capital, as in a legend. A series' label does not, so that it can stand in a sentence.
"""

import re
from collections.abc import Callable
from dataclasses import replace

from engine.data.notes import outcome_of
from engine.data.words import Vocabulary, words_of
from engine.messages import Message, note
from engine.project.conventions import customary_meanings
from engine.project.document import DataSet, Project
from engine.project.edits import model_of, with_model

Describe = Callable[[Message], str]

LONGEST_LABEL = 80

_WORD = re.compile(r"[^\W\d_]{3}")
_SPELT_AS_CODE = re.compile(r"_|[a-zà-ÿ][A-Z]|\w\.\w")
_STAND_IN_NAMES = ("cases", "casos")  # given to a series whose column has no heading, whatever it counts
_OTHER_MEASURES = {
    "recoveries": Vocabulary(r"\w*recover\w*|recuperad\w*|curados|guariti"),
    "tests": Vocabulary(r"\w*tests|testes|exames|pruebas|tamponi"),
    "doses": Vocabulary(r"\w*doses|dosis|vac+ina[tcd]\w*"),
}
_ALWAYS_SAID = {
    "estimated": Vocabulary(r"est|estimad[oa]s|estimated?|nowcast\w*"),
    "rate": Vocabulary(r"rates?|taxa|100 k|million|pc|inc"),
    "average": Vocabulary(r"smoothed|mm|ma|avg|mean|media"),
}
_SAID_TO_TELL_APART = {
    "intensive": Vocabulary(r"uti|icu|uci|intensiv[ae]"),
    "ward": Vocabulary(r"enf|enfermaria|wards?"),
    "confirmed": Vocabulary(r"\w*confirm\w*"),
    "suspected": Vocabulary(r"suspe\w*|sospe\w*"),
}


def output_label(project: Project, name: str, describe: Describe = Message.render) -> str:
    """A compartment, total or formula in words: its own label, else its meaning where that is sure, else its name."""
    if label := project.model.labels.get(name):
        return label
    if name in project.parameters and project.parameters[name].meaning:
        return project.parameters[name].meaning
    if meaning := _customary_meaning(project, name):
        return describe(note(f"label.{meaning}"))
    if _WORD.search(name):
        return name.replace("_", " ")
    for target in project.fit.targets:
        if target.model == name:
            return capitalised(series_label(project, target.data, describe))
    for awaited in project.awaited:
        if awaited.model == name:
            return capitalised(awaited.name)
    return name


def series_label(project: Project, name: str, describe: Describe = Message.render) -> str:
    """A series in words: its own label, else what it counts, told apart from the project's other series."""
    data = next((each for each in project.data if each.name == name), None)
    if data is None:
        return name.replace("_", " ")
    label = data_label(data, describe)
    alike = [each for each in project.data if data_label(each, describe) == label]
    if data.label or len(alike) == 1:
        return label
    marks = [_distinctions(each, describe) for each in alike]
    own = [[mark for mark in each if not all(mark in other for other in marks)] for each in marks]
    index = [each.name for each in alike].index(name)
    which = own[index]
    if own.count(which) > 1:
        which = [*which, str(index + 1)]
    return describe(note("series.qualified", what=label, which=which)) if which else label


def data_label(data: DataSet, describe: Describe = Message.render) -> str:
    """A series in words, without regard to any other."""
    if data.label:
        return data.label
    if _is_named_by_hand(data):
        return data.name
    what = note(f"series.{_measure(data)}")
    which = [note(f"series.{key}") for key, words in _ALWAYS_SAID.items() if _heading(data) in words]
    return describe(note("series.qualified", what=what, which=which) if which else what)


def capitalised(label: str) -> str:
    """A label as it begins a title or stands in a legend."""
    return label[:1].upper() + label[1:]


def with_output_label(project: Project, name: str, label: str) -> Project:
    """The project with that label for an output. An empty label removes it."""
    labels = {**project.model.labels, name: tidy_label(label)}
    return with_model(project, labels={key: text for key, text in labels.items() if text})


def with_series_label(project: Project, name: str, label: str) -> Project:
    """The project with that label for a series. An empty label gives back the one that says what it counts."""
    changed = replace(project.data_set(name), label=tidy_label(label))
    return replace(project, data=tuple(changed if data.name == name else data for data in project.data))


def tidy_label(label: str) -> str:
    """Typed text on one line, and short enough for a legend."""
    return " ".join(label.split())[:LONGEST_LABEL]


def _customary_meaning(project: Project, name: str) -> str | None:
    if model_of(project) is None:
        return None
    meaning = customary_meanings(project.model.equations).get(name)
    # The season's model calls H whoever is counted at one time, in a bed or not.
    if meaning == "hospital" and any(entry.role == "stay" for entry in project.parameters.values()):
        return "patients"
    return meaning


def _heading(data: DataSet) -> str:
    if data.recipe and data.recipe.value:
        return data.recipe.value
    return data.name


def _is_named_by_hand(data: DataSet) -> bool:
    """Whether someone wrote its name in a project file, as words. The window names a series after its column."""
    stem = re.sub(r"( · .*|_\d+)$", "", data.name)
    headings = data.reporting.caption.splitlines()[:1]
    if data.recipe and data.recipe.value:
        headings.append(data.recipe.value[:60])
    if stem in (*headings, *_STAND_IN_NAMES):
        return False
    return bool(_WORD.search(data.name)) and not _SPELT_AS_CODE.search(data.name)


def _measure(data: DataSet) -> str:
    """What it counts, as in the catalogue's `series.` keys."""
    heading = _heading(data)
    kind = data.series.kind
    for measure, words in _OTHER_MEASURES.items():
        if heading in words:
            return measure
    outcome = data.reporting.outcome
    if outcome == "cases":  # also the default, in a project that was saved without saying what it counts
        outcome = outcome_of([words_of(heading)], (), kind)
    if kind == "prevalence":
        return "active" if outcome == "cases" else "beds"
    if outcome == "beds":
        outcome = "admissions"
    return f"cumulative-{outcome}" if kind == "cumulative" else outcome


def _distinctions(data: DataSet, describe: Describe) -> list[str]:
    """The words and places by which it may differ from a series that counts the same thing."""
    kinds = [describe(note(f"series.{key}")) for key, words in _SAID_TO_TELL_APART.items() if _heading(data) in words]
    return [*kinds, *(data.recipe.row_labels if data.recipe else ())]
