"""The library and the examples, in the window's language. Once opened, their words are the user's own text."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication

import resources
from engine.model.rewriting import names_of
from engine.model.symbols import GREEK
from engine.project.building import rename
from engine.project.document import KeptFit, Project, Published
from engine.project.kept_fits import key_of
from engine.project.library import Entry, entries_in, own_folder
from engine.project.reading import load
from engine.surveillance.disease import shipped_diseases

Translate = Callable[[str, str], str]  # from a context and a text


def example(path: Path) -> Project:
    """Opens a project that ships with FracEpi, in the window's language."""
    return translated(load(path), QCoreApplication.translate)


def bundled_text(text: str) -> str:
    """A text of a shipped file in the window's language."""
    return _words(QCoreApplication.translate, text)


def disease_names() -> dict[str, str]:
    """The shipped diseases' names, by their keys."""
    return {key: bundled_text(disease.name) for key, disease in shipped_diseases().items()}


def library_entries() -> list[Entry]:
    """The library's models in the window's language, and then the user's own as they were written."""
    shipped = entries_in(resources.MODELS)
    return [
        replace(each, template=each.template and translated(each.template, QCoreApplication.translate))
        for each in shipped
    ] + entries_in(own_folder())


def translated(project: Project, translate: Translate) -> Project:
    """A shipped project with its texts translated, and those names in its equations that are words."""

    words = partial(_words, translate)

    def kept(fit: KeptFit) -> KeptFit:
        own = _with_model_translated(Project(fit.model, fit.run, fit.parameters, fit=fit.fit), translate)
        return replace(fit, name=words(fit.name), model=own.model, parameters=own.parameters, fit=own.fit)

    project = _with_model_translated(project, translate)
    fits = tuple(map(kept, project.fits))
    keys = {key_of(old): key_of(new) for old, new in zip(project.fits, fits, strict=True)}
    return replace(
        project,
        title=words(project.title),
        notes=words(project.notes),
        published=project.published and _published(project.published, words),
        data=tuple(replace(data, name=words(data.name)) for data in project.data),
        awaited=tuple(replace(each, name=words(each.name)) for each in project.awaited),
        scenarios=tuple(replace(each, name=words(each.name)) for each in project.scenarios),
        fits=fits,
        view=replace(project.view, shown=tuple(keys.get(key, key) for key in project.view.shown)),
    )


def _with_model_translated(project: Project, translate: Translate) -> Project:
    words = partial(_words, translate)

    for name in sorted(names_of(project.model.equations)):
        if re.search("[a-z]{3}", name) and re.split(r"[\d_]", name)[0] not in GREEK:
            project = rename(project, name, translate("name in equations", name))
    model = project.model
    return replace(
        project,
        model=replace(
            model,
            equations=re.sub("(?<=# ).+", lambda comment: words(comment[0]), model.equations),
            name=words(model.name),
            description=words(model.description),
            use=words(model.use),
            labels={name: words(label) for name, label in model.labels.items()},
        ),
        parameters={name: replace(entry, meaning=words(entry.meaning)) for name, entry in project.parameters.items()},
        fit=replace(project.fit, targets=tuple(replace(each, data=words(each.data)) for each in project.fit.targets)),
    )


def _published(published: Published, words: Callable[[str], str]) -> Published:
    """Symbols and short names, such as "B2", are the same in every language."""

    def cell(text: str | float) -> str | float:
        return words(text) if isinstance(text, str) and re.search("[a-z]{3}", text) else text

    return Published(words(published.caption), tuple(tuple(map(cell, row)) for row in published.rows))


def _words(translate: Translate, text: str) -> str:
    return text and translate("bundled", text)
