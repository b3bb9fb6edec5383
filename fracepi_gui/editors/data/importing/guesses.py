"""Every guess about a file, open to correction. Only what the user sets goes into the recipe."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QVBoxLayout, QWidget

from engine.data.formats.delimited import SIGNS
from engine.data.recipe import Recipe
from engine.data.series import Kind
from engine.data.timeline import TimeUnit
from fracepi_gui.editors.data.importing.attempt import Attempt, Outline
from fracepi_gui.editors.data.importing.filters import Filters
from fracepi_gui.widgets.fields import Choice, NumberField
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.widgets.theme import set_role
from fracepi_gui.wording.text import kind_names, unit_names

_COUNT = "\0count"  # no column has this name
_NEW_TABLE = ("sheet", "header", "dates_in", "separator", "encoding")  # these change which columns there are
_QUESTIONS = {
    "ambiguous-date": "time_format",
    "ambiguous-number": "decimal",
    "year-needed": "year",
    "which-column": "value",
    "no-time": "date",
    "which-time": "date",
    "no-such-year": "year",
    "cannot-join": "sheet",
}
_AS_IN_THE_RECIPE = (
    *("date", "time_format", "year", "per", "probable"),
    *("decimal", "absent", "header", "dates_in", "encoding"),
)
_LAST_HEADER_ROW = 60
_RARE = ("decimal", "absent", "header", "dates_in", "separator", "encoding")


class Guesses(QWidget):
    """A field for each guess of the importer. The rare ones are folded away, and one that is in question is marked."""

    changed = Signal()

    def __init__(self, recipe: Recipe, numbers_in: TimeUnit) -> None:
        super().__init__()
        self._recipe = replace(recipe, where=(), pool=recipe.pool and None)  # it follows the place that is chosen
        self.kind: Kind | None = None
        self.filters = Filters()
        self.everything = QCheckBox(self.tr("Show every guess"))
        self.filters.reset(recipe.where)
        self.filters_chosen = bool(recipe.where or recipe.row)
        self.fields: dict[str, Any] = self._make_fields()
        self.fields["numbers_in"].show_value(numbers_in)
        self._attempt = Attempt()
        self._unit_chosen = False
        self._usual_form = QFormLayout()
        self._rare_form = QFormLayout()
        self._lay_out()
        for name, field in self.fields.items():
            signal = field.chosen if isinstance(field, Choice) else field.edited
            signal.connect(partial(self._set, name))
        self.filters.changed.connect(self.changed)
        self.everything.toggled.connect(self._show_what_matters)
        self._show_what_matters()

    @property
    def recipe(self) -> Recipe:
        """The file's recipe, with what the user has set and nothing that was only guessed."""
        return replace(self._recipe, where=self.filters.where)

    def _make_fields(self) -> dict[str, Any]:
        automatic = {None: self.tr("automatic")}
        formats = {
            "day-first": self.tr("day/month/year"),
            "month-first": self.tr("month/day/year"),
            "year-first": self.tr("year/month/day"),
            "epi-week": self.tr("epidemiological weeks"),
            "iso-week": self.tr("ISO weeks, from Monday"),
            "month": self.tr("months"),
            "serial": self.tr("a computer's date numbers"),
            "number": self.tr("plain numbers"),
        }
        separators = {
            "comma": self.tr("commas"),
            "semicolon": self.tr("semicolons"),
            "tab": self.tr("tabs"),
            "bar": self.tr("bars"),
            "space": self.tr("spaces"),
        }
        encodings = {
            "utf-8": self.tr("Unicode (UTF-8)"),
            "cp1252": self.tr("Windows"),
            "cp850": self.tr("DOS"),
            "mac_roman": self.tr("old Mac"),
        }
        return {
            "sheet": Choice(),
            "date": Choice(),
            "time_format": Choice(formats),
            "year": NumberField(self.tr("such as 2024"), positive=True),
            "numbers_in": Choice(unit_names()),
            "value": Choice(),
            "kind": Choice(kind_names()),
            "per": Choice(
                {
                    None: self.tr("as in the file"),
                    "day": self.tr("by day"),
                    "week": self.tr("by week"),
                    "month": self.tr("by month"),
                }
            ),
            "probable": Choice({False: self.tr("all notifications"), True: self.tr("probable cases only")}),
            "reported": Choice(),
            "decimal": Choice(
                {**automatic, "comma": self.tr("1.234,5 (decimal comma)"), "point": self.tr("1,234.5 (decimal point)")}
            ),
            "absent": Choice({"zero": self.tr("zero"), "missing": self.tr("unknown")}),
            "header": Choice(),
            "dates_in": Choice({"rows": self.tr("down the rows"), "columns": self.tr("across the columns")}),
            "separator": Choice(separators),
            "encoding": Choice({**automatic, **encodings}),
        }

    def _lay_out(self) -> None:
        labels = {
            "sheet": (self.tr("Sheet"), ""),
            "date": (self.tr("Time column"), ""),
            "time_format": (
                self.tr("Written as"),
                self.tr("Epidemiological weeks start on Sunday, and ISO weeks on Monday."),
            ),
            "year": (self.tr("Year"), self.tr("Of the first week or month.")),
            "numbers_in": (self.tr("They count"), self.tr("What the plain numbers stand for.")),
            "value": (self.tr("Counts"), ""),
            "kind": (self.tr("Each value is"), self.tr("Guessed from the numbers. Please check it against the curve.")),
            "per": (self.tr("Grouped"), ""),
            "probable": (self.tr("Cases"), self.tr("Probable cases are the notifications less those discarded.")),
            "reported": (
                self.tr("Reported on"),
                self.tr("The day on which each row was entered. It shows the delays."),
            ),
            "decimal": (self.tr("Numbers"), ""),
            "absent": (
                self.tr("A dash or a gap is"),
                self.tr("TabNet and lists of cases leave out the periods without cases."),
            ),
            "header": (self.tr("Headings in"), ""),
            "dates_in": (self.tr("Time runs"), ""),
            "separator": (self.tr("Separated by"), ""),
            "encoding": (self.tr("Accents"), self.tr("Change this if accented letters look wrong.")),
        }
        for name, (text, explanation) in labels.items():
            add_row(self._form_of(name), text, self.fields[name], explanation)
        self._filter_title = Paragraph(self.tr("Place, or other rows to keep"), bold=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 0, 4, 0)
        layout.addWidget(self._filter_title)
        layout.addWidget(self.filters)
        layout.addSpacing(6)
        layout.addLayout(self._usual_form)
        layout.addWidget(self.everything)
        layout.addLayout(self._rare_form)
        layout.addStretch()

    def _form_of(self, name: str) -> QFormLayout:
        return self._rare_form if name in _RARE else self._usual_form

    def _set(self, name: str, value: Any) -> None:
        recipe = self._recipe
        if name == "kind":
            self.kind = value
        elif name == "value":
            recipe = replace(recipe, value=None if value == _COUNT else value, count=value == _COUNT)
            self.kind = None
        elif name == "year":
            recipe = replace(recipe, year=value and min(max(int(value), 1000), 9000))
        elif name == "numbers_in":
            self._unit_chosen = True
        else:
            recipe = replace(recipe, **{name: value})
        if name in (*_NEW_TABLE, "date"):
            recipe = replace(recipe, time_format=None, reported=None)
        if name in _NEW_TABLE:
            recipe = replace(
                recipe,
                date=None,
                value=None,
                row=None,
                count=False,
                probable=False,
                header=recipe.header if name in ("header", "dates_in") else None,
            )
            self.filters.reset()
            self.filters_chosen = False
        self._recipe = recipe
        self.changed.emit()

    def show_attempt(self, attempt: Attempt) -> None:
        """Shows what the importer took for each guess."""
        self._attempt = attempt
        self._offer_choices(attempt)
        for name, value in self._values_in(attempt).items():
            self.fields[name].show_value(value)
        self.filters.offer(attempt.outline.groups if attempt.outline else (), attempt.choices)
        self.filters_chosen = self.filters_chosen or attempt.outline is not None
        self._show_what_matters()

    def _offer_choices(self, attempt: Attempt) -> None:
        outline = attempt.outline
        times = {name: name for name in outline.times} if outline else {}
        values = {name: name for name in outline.values} if outline else {}
        numbers = range(1, min(len(attempt.rows), _LAST_HEADER_ROW) + 1)
        rows = {number: self.tr("row {number}").format(number=number) for number in numbers}
        self.fields["sheet"].offer(self._sheets(attempt))
        self.fields["header"].offer({0: self.tr("no row"), **rows})
        self.fields["date"].offer(times)
        self.fields["value"].offer(self._values(outline, values))
        self.fields["reported"].offer({"": self.tr("not given"), **times})

    def _sheets(self, attempt: Attempt) -> dict[str | None, str]:
        """Without a choice, tables of following years are joined."""
        named: dict[str | None, str] = {sheet: sheet for sheet in attempt.sheets if sheet}
        return {None: self.tr("automatic"), **named}

    def _values(self, outline: Outline | None, columns: dict[str, str]) -> dict[str | None, str]:
        measures = outline.measures if outline else ()
        if outline and outline.wide:
            return {name: name for name in measures}
        every_year = self.tr("{name}, every year")
        years: dict[str | None, str] = {
            name or None: every_year.format(name=name) if name else self.tr("every year") for name in measures
        }
        return {**years, **{name: name for name in columns}, _COUNT: self.tr("one for each row")}

    def _values_in(self, attempt: Attempt) -> dict[str, Any]:
        """What the user set, overlaid with what the importer found as far as it got."""
        outline = attempt.outline
        reading = attempt.reading
        recipe = reading.recipe if reading else self._recipe
        shown = {name: getattr(recipe, name) for name in _AS_IN_THE_RECIPE}
        shown["reported"] = recipe.reported or ""
        is_joined = any(warning.code == "parts-joined" for warning in attempt.warnings)
        shown["sheet"] = None if self._recipe.sheet is None and is_joined else attempt.sheet or None
        shown["value"] = _COUNT if recipe.count else recipe.value
        shown["kind"] = self.kind
        shown["separator"] = next((name for name, sign in SIGNS.items() if sign == attempt.separator), None)
        if outline:
            shown["date"] = recipe.date or next(iter(outline.times), None)
            shown["header"] = outline.header + 1
            shown["dates_in"] = "columns" if outline.wide else "rows"
        if reading:
            shown["time_format"] = reading.time_format
            shown["year"] = reading.year or recipe.year
            shown["kind"] = reading.series.kind
            shown["absent"] = "zero" if reading.absent_is_zero else "missing"
        if reading and reading.numbers_in == "week" and not self._unit_chosen:
            shown["numbers_in"] = "week"
        return shown

    def _show_what_matters(self) -> None:
        """The rare guesses are folded away, unless one of them is in doubt."""
        attempt = self._attempt
        asked = _QUESTIONS.get(attempt.problem.code) if attempt.problem else None
        visible = self._visible_by_rule()
        for name, field in self.fields.items():
            usual = self.everything.isChecked() if name in _RARE else attempt.outline is not None
            self._form_of(name).setRowVisible(field, name == asked or visible.get(name, usual))
            set_role(field, "asking" if name == asked else "")
        has_groups = bool(attempt.outline and (attempt.outline.groups or self.filters.conditions))
        self._filter_title.setVisible(has_groups)
        self.filters.setVisible(has_groups)
        self.everything.setVisible(bool(attempt.rows))

    def _visible_by_rule(self) -> dict[str, bool]:
        """For the fields that only some files need."""
        attempt = self._attempt
        outline = attempt.outline
        reading = attempt.reading
        doubted = {warning.key for warning in attempt.warnings}
        everything = self.everything.isChecked()
        runs_down = bool(outline and not outline.wide)
        has_reports = bool(self._recipe.reported or (reading and (reading.recipe.count or reading.recipe.reported)))
        return {
            "sheet": len(attempt.sheets) > 1,
            "date": runs_down,
            "value": runs_down or bool(outline and len(outline.measures) > 1),
            "probable": bool(outline and outline.classified),
            "reported": runs_down and (everything or has_reports),
            "year": bool(self._recipe.year or (reading and reading.year) or "weeks-undated" in doubted),
            "numbers_in": bool(reading and not reading.series.dated),
            "decimal": everything or "number-assumed" in doubted or self._recipe.decimal is not None,
            "absent": everything or "blank-values.dashes" in doubted or self._recipe.absent is not None,
            "separator": everything and bool(attempt.separator),
        }
