"""Every guess about a file, open to correction. Only what the user sets goes into the recipe."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QVBoxLayout, QWidget

from engine.data.formats.delimited import SIGNS
from engine.data.recipe import Recipe
from engine.data.series import Kind
from engine.data.timeline import TimeUnit
from fracepi_gui.editors.data.importing.attempt import Attempt
from fracepi_gui.editors.data.importing.filters import Filters
from fracepi_gui.widgets.fields import Choice, NumberField
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.text import kind_names, unit_names

_COUNT = "\0count"  # no column has this name
_NEW_TABLE = ("sheet", "header", "dates_in", "separator", "encoding")  # these change which columns there are
_QUESTIONS = {
    "ambiguous-date": "time_format",
    "ambiguous-number": "decimal",
    "year-needed": "year",
    "which-column": "value",
    "no-time": "date",
}
_RARE = ("decimal", "absent", "header", "dates_in", "separator", "encoding")


class Guesses(QWidget):
    changed = Signal()

    def __init__(self, recipe: Recipe, numbers_in: TimeUnit) -> None:
        super().__init__()
        self._recipe = replace(recipe, where=())
        self.kind: Kind | None = None
        self.filters, self.everything = Filters(), QCheckBox(self.tr("Show every guess"))
        self.filters.reset(recipe.where)
        self.filters_chosen = bool(recipe.where or recipe.row)
        self.fields: dict[str, Any] = self._make_fields()
        self.fields["numbers_in"].show_value(numbers_in)
        self._attempt, self._unit_chosen = Attempt(), False
        self._forms = QFormLayout(), QFormLayout()
        self._lay_out()
        for name, field in self.fields.items():
            (field.chosen if isinstance(field, Choice) else field.edited).connect(
                lambda value, name=name: self._set(name, value)
            )
        self.filters.changed.connect(self.changed)
        self.everything.toggled.connect(self._show_what_matters)
        self._show_what_matters()

    @property
    def recipe(self) -> Recipe:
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
            add_row(self._forms[name in _RARE], text, self.fields[name], explanation)
        self._filter_title = Paragraph(self.tr("Keep only the rows where"), bold=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 0, 4, 0)
        layout.addLayout(self._forms[0])
        for widget in (self._filter_title, self.filters, self.everything):
            layout.addWidget(widget)
        layout.addLayout(self._forms[1])
        layout.addStretch()

    def _set(self, name: str, value: Any) -> None:
        recipe = self._recipe
        if name == "kind":
            self.kind = value
        elif name == "value":
            recipe, self.kind = replace(recipe, value=None if value == _COUNT else value, count=value == _COUNT), None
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
        self._attempt, outline, reading, fields = attempt, attempt.outline, attempt.reading, self.fields
        recipe = reading.recipe if reading else self._recipe
        fields["sheet"].offer({sheet: sheet for sheet in attempt.sheets})
        rows = {
            number: self.tr("row {number}").format(number=number) for number in range(1, min(len(attempt.rows), 60) + 1)
        }
        fields["header"].offer({0: self.tr("no row"), **rows})
        fields["date"].offer({name: name for name in (outline.times if outline else ())})
        fields["value"].offer(
            {**{name: name for name in (outline.values if outline else ())}, _COUNT: self.tr("one for each row")}
        )
        times = {name: name for name in (outline.times if outline else ())}
        fields["reported"].offer({"": self.tr("not given"), **times})
        shown = {
            "reported": recipe.reported or "",
            **{name: getattr(recipe, name) for name in ("per", "probable", "decimal", "encoding")},
            "sheet": attempt.sheet,
            "date": recipe.date or (outline.times[0] if outline and outline.times else None),
            "time_format": reading.time_format if reading else recipe.time_format,
            "year": (reading and reading.year) or recipe.year,
            "value": _COUNT if recipe.count else recipe.value,
            "kind": reading.series.kind if reading else self.kind,
            "absent": ("zero" if reading.absent_is_zero else "missing") if reading else recipe.absent,
            "header": outline.header + 1 if outline else recipe.header,
            "dates_in": ("columns" if outline.wide else "rows") if outline else recipe.dates_in,
            "separator": next((name for name, sign in SIGNS.items() if sign == attempt.separator), None),
        }
        if reading and reading.numbers_in == "week" and not self._unit_chosen:
            shown["numbers_in"] = "week"
        for name, value in shown.items():
            fields[name].show_value(value)
        self.filters.offer(outline.groups if outline else (), attempt.choices)
        self.filters_chosen = self.filters_chosen or outline is not None
        self._show_what_matters()

    def _show_what_matters(self) -> None:
        """The rare guesses are folded away, unless one of them is in doubt."""
        attempt, outline, reading = self._attempt, self._attempt.outline, self._attempt.reading
        asked = _QUESTIONS.get(attempt.problem.code) if attempt.problem else None
        doubted = {warning.key for warning in attempt.warnings}
        down, everything = bool(outline and not outline.wide), self.everything.isChecked()
        visible = {
            "sheet": len(attempt.sheets) > 1,
            "date": down,
            "value": down,
            "probable": bool(outline and outline.classified),
            "reported": down
            and (
                everything
                or bool(self._recipe.reported or (reading and (reading.recipe.count or reading.recipe.reported)))
            ),
            "year": bool(self._recipe.year or (reading and reading.year) or "weeks-undated" in doubted),
            "numbers_in": bool(reading and not reading.series.dated),
            "decimal": everything or "number-assumed" in doubted or self._recipe.decimal is not None,
            "absent": everything or "blank-values.dashes" in doubted or self._recipe.absent is not None,
            "separator": everything and bool(attempt.separator),
        }
        for name, field in self.fields.items():
            usual = everything if name in _RARE else outline is not None
            self._forms[name in _RARE].setRowVisible(field, name == asked or visible.get(name, usual))
            field.setStyleSheet("border: 2px solid #D55E00" * (name == asked))
        for widget in (self._filter_title, self.filters):
            widget.setVisible(outline is not None)
        self.everything.setVisible(bool(attempt.rows))
