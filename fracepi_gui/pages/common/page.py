"""What every page has: an answer, its warnings, and something to say when it has nothing to work on."""

import math
import time
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QTimer
from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.answers.warnings import severity_of, without_other_columns
from engine.messages import Message
from engine.store.analyses import SITUATION
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.state.store import Wants
from fracepi_gui.widgets.answer import AnswerView
from fracepi_gui.widgets.invitation import Invitation
from fracepi_gui.wording.text import message_text

translate = QCoreApplication.translate


_BETWEEN_WORDS = 0.15  # seconds


class Lack(NamedTuple):
    """Why a page has nothing to show, and what to do about it."""

    sentence: str
    detail: str
    steps: Mapping[str, str]  # the text of each button, and its action


class Page(View):
    """One question and its answer.

    A page fills `body`, lists the analyses that it reads in `analyses`, and draws them in `show_results`.
    """

    shows_the_file = False  # and so the remarks on its other columns

    def __init__(self, workspace: Workspace, *, live: bool = False, detail_lines: int = 1) -> None:
        """A `live` page has sliders, so its answer keeps its height, and it places its own warnings."""
        super().__init__(workspace)
        self.answer = AnswerView(detail_lines=detail_lines if live else None)
        self.spoilers = self.new_caveats(narrow=live)  # beside the answer
        self.caveats = self.new_caveats()  # at the foot
        self._is_live = live
        self._shown_at = -math.inf
        self._after_painting = QTimer(self, singleShot=True, interval=0)
        self._after_painting.timeout.connect(self._show_now)
        self.invitation = Invitation()
        self.body = QWidget()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(20, 2, 20, 10)
        layout.setSpacing(8)
        layout.addWidget(self.answer)
        if not live:
            layout.addWidget(self.spoilers)
        layout.addWidget(self.invitation, 1)
        layout.addWidget(self.body, 1)
        layout.addWidget(self.caveats)
        self.body.hide()

    def lack(self) -> Lack | None:
        """What the project must have first, if anything."""
        return None

    def analyses(self) -> Wants:
        """What it reads once nothing is lacking."""
        return {}

    def show_results(self) -> None:
        """Draws the answer and the body from the store."""
        raise NotImplementedError

    def reveal(self, action: str, subject: str) -> None:
        """Brings forward the control with which the user can take that step."""

    def wants(self) -> Wants:
        return {} if self.lack() else self.analyses()

    def refresh(self) -> None:
        lack = self.lack()
        self.invitation.setVisible(lack is not None)
        self.body.setVisible(lack is None)
        if lack is None:
            self._show_in_good_time()
            return
        self.answer.show_text(lack.sentence, lack.detail)
        self.invitation.offer({text: self.workspace.step(action) for text, action in lack.steps.items()})
        self.show_warnings(())

    def _show_in_good_time(self) -> None:
        """While a slider is dragged the curve comes first. The words follow a few times a second, and at the end."""
        is_recent = time.monotonic() - self._shown_at < _BETWEEN_WORDS
        if not (self._is_live and is_recent):
            self._show_now()
        elif not any(each.is_live and self.store.is_running(each) for each in self.analyses()):
            self._after_painting.start()

    def _show_now(self) -> None:
        self._after_painting.stop()
        if self.isVisible() and self.lack() is None:
            self._shown_at = time.monotonic()
            self.show_results()

    def show_warnings(self, warnings: Iterable[Message]) -> None:
        """Beside the answer if one of them spoils it, and otherwise at the foot of the page."""
        warnings = list(warnings) if self.shows_the_file else without_other_columns(warnings)
        is_spoiled = any(severity_of(warning) == "spoils" for warning in warnings)
        self.spoilers.show_warnings(warnings if is_spoiled else ())
        self.caveats.show_warnings(() if is_spoiled else warnings)

    def show_error(self, error: Exception, addition: str = "") -> None:
        """Says beside the answer why it could not be worked out."""
        self.spoilers.show_error(error, addition)
        self.caveats.show_warnings(())

    def show_waiting(self, sentence: str, error: Exception | None) -> None:
        """For a page with no result yet: what is being worked out, or why it could not be."""
        if error is None:
            self.answer.show_text(sentence)
            self.show_warnings(())
        else:
            self.answer.show_text(translate("pages", "There is no answer yet."))
            self.show_error(error)

    def lack_of_counts(self, purpose: str) -> Lack | None:
        """For a page that needs counts. `purpose` says what it would do with them."""
        if self.project.data:
            return None
        if self.project.awaited:
            detail = f"{awaited_text(self)} {awaited_source(self)}".strip()
            return Lack(purpose, detail, {translate("pages", "Add the counts…"): "open-counts"})
        detail = translate(
            "pages", "Files from TabNet, SINAN or a spreadsheet open as they are. You can drop one here."
        )
        steps = {translate("pages", "Open counts…"): "open-counts", translate("pages", "Paste cells"): "paste-counts"}
        return Lack(purpose, detail, steps)

    def lack_of_model(self) -> Lack | None:
        """For a page that needs a model."""
        if self.project.model.equations.strip():
            return None
        if self.workspace.season.is_awaited:
            return Lack(translate("pages", "Fitting a model to the counts…"), "", {})
        steps = {translate("pages", "Choose a model…"): "choose-model"}
        if not self.project.data:
            detail = translate("pages", "Choose one from the library, or build your own under Model.")
        elif obstacle := self._why_no_season():
            detail = message_text(obstacle)
        elif self.project.disease:
            detail = translate(
                "pages", "FracEpi can fit its own to the last year of counts, or you can choose another."
            )
            steps = {translate("pages", "Use FracEpi's model"): "use-season-model", **steps}
        else:
            detail = translate("pages", "Once it knows the disease, FracEpi fits one to the counts by itself.")
            steps = {translate("pages", "Choose the disease…"): "choose-disease", **steps}
        return Lack(translate("pages", "The project has no model yet."), detail, steps)

    def _why_no_season(self) -> Message | None:
        situation = self.store.fresh(SITUATION)
        warnings = situation.warnings if situation else ()
        return next((warning for warning in warnings if warning.code == "no-season"), None)


def awaited_text(view: View) -> str:
    """How to add the counts that a study was made for, in one line."""
    files = (str(each.recipe.file) for each in view.project.awaited)
    text = translate("pages", "Its counts are not included. To add them, drop {file} on this window.")
    return text.format(file=", ".join(dict.fromkeys(files)))


def awaited_source(view: View) -> str:
    """Where those counts can be had. Empty if the project does not say."""
    sources = "; ".join(dict.fromkeys(each.source for each in view.project.awaited if each.source))
    return translate("pages", "The counts are published by {source}.").format(source=sources) if sources else ""
