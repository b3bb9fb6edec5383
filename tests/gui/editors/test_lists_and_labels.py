"""Lists and diagram labels are whole, in order, and where they belong."""

import numpy as np
from PySide6.QtCore import QSizeF

from fracepi_gui.plot.diagram.picture import Picture
from fracepi_gui.widgets.fields import Choice
from fracepi_gui.widgets.picker import Picker
from tests.support import project

LONG_NAMES = """
Healthy_people -> Ill_at_home: beta * Healthy_people * Ill_at_home / N
Ill_at_home -> Got_better: (1 - share_In_hospital) * Ill_at_home / stay_Ill_at_home
Ill_at_home -> In_hospital: share_In_hospital * Ill_at_home / stay_Ill_at_home
In_hospital -> Got_better: lag(In_hospital, delay) / stay_In_hospital
"""


def test_a_click_keeps_a_half_typed_search_and_otherwise_lists_all_by_name(desk):
    picker = desk.place(Picker(""), 300, 30)
    picker.offer(["1 Uberaba", "2 Belo Horizonte", "3 Águas Formosas"])
    desk.click(picker)
    assert picker.matches == ["3 Águas Formosas", "2 Belo Horizonte", "1 Uberaba"]
    desk.type(picker, "belo hor")
    desk.click(picker)
    assert (picker.matches, picker.selectedText()) == (["2 Belo Horizonte"], "")


def test_a_drop_downs_list_is_as_wide_as_its_texts(desk):
    text = "SRAG (severe acute respiratory infection)"
    choice = desk.place(Choice({1: text}), 90, 30)
    choice.showPopup()
    assert choice.view().viewport().width() > choice.fontMetrics().horizontalAdvance(text)
    choice.hidePopup()


def test_long_rates_are_whole_and_nearest_to_their_own_arrows(desk):
    picture = Picture(project(LONG_NAMES, {}), QSizeF(366, 218), 125)
    assert not any("…" in label for label in picture.rate_labels)
    for index, label in enumerate(picture.layout.labels):
        distances = [np.hypot(*(arrow - label.center().toTuple()).T).min() for arrow in picture.layout.arrows]
        assert np.argmin(distances) == index
