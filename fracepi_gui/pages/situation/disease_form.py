"""What is assumed of the disease, shown and open to change."""

import re
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal

from engine.surveillance.delays import Delays
from engine.surveillance.disease import Disease
from fracepi_gui.widgets.fields import Field, NumberField
from fracepi_gui.widgets.fold import Fold
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import add_row
from fracepi_gui.wording.bundled import bundled_text
from fracepi_gui.wording.text import edit_number, read_number

_SHARES = ("reported", "admitted", "fatal")  # typed as percentages


class NumbersField(Field):
    """Several numbers, with spaces or semicolons between them."""

    def _write(self, value: tuple[float, ...]) -> str:
        return " ".join(edit_number(number, 4) for number in value)

    def _read(self, text: str) -> tuple[float, ...] | None:
        numbers = [read_number(word) for word in re.split(r",?[\s;]+", text.strip())]
        return None if None in numbers else tuple(number or 0.0 for number in numbers)

    def _advice(self) -> str:
        return self.tr("Type numbers with spaces between them.")


class DiseaseForm(Fold):
    """Edits the disease's periods, shares and usual reporting delays."""

    edited = Signal(object)  # the disease as changed, which may be impossible

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self._disease: Disease | None = None
        rows = {
            "latent": (self.tr("Latent (days)"), self.tr("From being infected to infecting others.")),
            "vector": (self.tr("In the mosquito (days)"), self.tr("What its passage through a mosquito adds.")),
            "infectious": (self.tr("Infectious (days)"), self.tr("How long a person can infect others.")),
            "serial_mean": (
                self.tr("Serial interval (days)"),
                self.tr("From one person's first symptoms to those of someone whom they infect. Rt rests on it."),
            ),
            "serial_sd": (self.tr("Its spread (days)"), self.tr("The standard deviation of the serial interval.")),
            "reported": (self.tr("Reported (%)"), self.tr("The share of all infections that is reported as a case.")),
            "admitted": (self.tr("Admitted (%)"), self.tr("The share of all infections that needs a bed.")),
            "fatal": (self.tr("Fatal (%)"), self.tr("The share of all infections that ends in death.")),
        }
        self.fields = {key: NumberField() for key in rows}
        self.delays = NumbersField()
        self._reference = Paragraph(quiet=True)
        for key, (text, explanation) in rows.items():
            add_row(self.form, text, self.fields[key], explanation)
            self.fields[key].edited.connect(partial(self._set, key))
        self.form.addRow(Paragraph(self.tr("Usually known at a week's end, and 1, 2… weeks later (%)")))
        self.form.addRow(self.delays)
        self.form.addRow(self._reference)
        self.delays.setAccessibleName(self.tr("Usual delays"))
        self.delays.edited.connect(self._set_delays)

    def show_disease(self, disease: Disease | None) -> None:
        """Shows its values. Without a disease the form is hidden."""
        self._disease = disease
        self.setVisible(disease is not None)
        if disease:
            for key, field in self.fields.items():
                field.show_value(getattr(disease, key) * (100 if key in _SHARES else 1))
            self.delays.show_value(tuple(100 * share for share in disease.delays.shares))
            self._reference.show_text(bundled_text(disease.reference))

    def _set(self, key: str, value: float) -> None:
        if self._disease:
            self.edited.emit(replace(self._disease, **{key: value / 100 if key in _SHARES else value}))  # type: ignore[arg-type]

    def _set_delays(self, percentages: tuple[float, ...]) -> None:
        if self._disease:
            delays = Delays(tuple(each / 100 for each in percentages), self._disease.delays.errors)
            self.edited.emit(replace(self._disease, delays=delays))
