"""What the analyst adds to the bulletin: the department, its logo, comments, and the sections that follow page one."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QCheckBox, QLineEdit, QPlainTextEdit, QPushButton

from engine.project.bulletin import has_old_comments, sections_on_offer, usual_source, with_bulletin, with_comments
from engine.project.bulletin_file import MAX_COMMENTS, MAX_NAME, Section
from fracepi_gui.bulletin.choice import sections_of
from fracepi_gui.bulletin.logo import logo_from
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.state import preferences
from fracepi_gui.state.jobs import Job
from fracepi_gui.widgets import dialogs
from fracepi_gui.widgets.fields import is_for_the_window
from fracepi_gui.widgets.labels import Notice, Paragraph
from fracepi_gui.widgets.layout import column, row


class _Line(QLineEdit):
    """Leaves Undo to the window, where every keystroke has gone."""

    def event(self, event: QEvent) -> bool:
        return False if is_for_the_window(event, undo=True) else super().event(event)


class _Box(QPlainTextEdit):
    """The same for several lines."""

    def event(self, event: QEvent) -> bool:
        return False if is_for_the_window(event, undo=True) else super().event(event)


class BulletinChoices(View):
    """Edits the project's bulletin as it is typed, so that the preview follows."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.department = _Line(maxLength=MAX_NAME, placeholderText=self.tr("Your department's name"))
        self.department.setAccessibleName(self.tr("Department"))
        self.title = _Line(maxLength=MAX_NAME, placeholderText=self.tr("Disease and place"))
        self.title.setAccessibleName(self.tr("Title"))
        self.source = _Line(maxLength=MAX_NAME)
        self.source.setAccessibleName(self.tr("Source of the data"))
        self.logo = QPushButton()
        self.no_logo = QPushButton(self.tr("Remove"))
        self.comments = _Box(placeholderText=self.tr("What you have seen, and what you advise"), tabChangesFocus=True)
        self.comments.setAccessibleName(self.tr("Comments"))
        self.comments.setMinimumHeight(70)
        self.old = Notice()
        self.keep_comments = QPushButton(self.tr("They still hold"))
        names: dict[Section, str] = {
            "regions": self.tr("Regions: map and ranking"),
            "scenarios": self.tr("Scenarios"),
            "model": self.tr("The model and its fit"),
            "appendix": self.tr("Technical appendix"),
        }
        self.sections = {section: QCheckBox(name) for section, name in names.items()}
        layout = column(
            Paragraph(self.tr("Title"), bold=True),
            self.title,
            Paragraph(self.tr("Sent by"), bold=True),
            self.department,
            row(self.logo, self.no_logo, stretch=self.logo),
            Paragraph(self.tr("Source of the data"), bold=True),
            self.source,
            Paragraph(self.tr("Your comments"), bold=True),
            self.comments,
            self.old,
            self.keep_comments,
            Paragraph(self.tr("After the first page"), bold=True),
            *self.sections.values(),
            stretch=self.comments,
            spacing=4,
        )
        self.setLayout(layout)

        self.title.textEdited.connect(self._edit_title)
        self.department.textEdited.connect(partial(self._edit_line, "department"))
        self.source.textEdited.connect(partial(self._edit_line, "source"))
        self.comments.textChanged.connect(self._edit_comments)
        self.keep_comments.clicked.connect(self._keep_comments)
        self.logo.clicked.connect(self._choose_logo)
        self.no_logo.clicked.connect(partial(self._set_logo, ""))
        for box in self.sections.values():
            box.clicked.connect(self._edit_sections)

    def refresh(self) -> None:
        project = self.project
        settings = project.bulletin
        lines = {self.title: project.title, self.department: settings.department, self.source: settings.source}
        for line, text in lines.items():
            if line.text() != text:
                line.setText(text)
                line.setCursorPosition(0)
        self.source.setPlaceholderText(usual_source(project))
        if self.has_changed("comments", settings.comments) and self.comments.toPlainText() != settings.comments:
            self.comments.blockSignals(True)
            self.comments.setPlainText(settings.comments)
            self.comments.blockSignals(False)
        self.logo.setText(self.tr("Change the logo…") if settings.logo else self.tr("Add a logo…"))
        self.no_logo.setVisible(bool(settings.logo))
        is_old = has_old_comments(project)
        self.old.show_text(
            self.tr("These were written for earlier counts, and the bulletin says so.") if is_old else ""
        )
        self.keep_comments.setVisible(is_old)
        on_offer = sections_on_offer(project)
        ticked = sections_of(project)
        for section, box in self.sections.items():
            box.setEnabled(section in on_offer)
            box.setChecked(section in ticked)

    def _edit_title(self, text: str) -> None:
        self.document.edit(replace(self.project, title=text), self.tr("edit the bulletin"), self.title)

    def _edit_line(self, field: str, text: str) -> None:
        self.document.edit(with_bulletin(self.project, **{field: text}), self.tr("edit the bulletin"), (self, field))

    def _edit_comments(self) -> None:
        text = self.comments.toPlainText()
        if len(text) > MAX_COMMENTS:
            self.comments.undo()
            advice = self.tr("Comments can have up to 20,000 characters. Add a longer text to the Word document.")
            dialogs.tell(self, self.tr("That is too long"), advice)
        elif text != self.project.bulletin.comments:
            self.document.edit(with_comments(self.project, text), self.tr("edit the comments"), self.comments)

    def _keep_comments(self) -> None:
        self.document.edit(with_comments(self.project, self.project.bulletin.comments), self.tr("edit the comments"))

    def _edit_sections(self) -> None:
        """One that has nothing yet keeps its default, so that a scenario that is added later is in the bulletin."""
        ticked = [section for section, box in self.sections.items() if box.isChecked()]
        if not self.sections["scenarios"].isEnabled():
            ticked.append("scenarios")
        self.document.edit(with_bulletin(self.project, sections=tuple(ticked)), self.tr("choose the sections"))

    def _choose_logo(self) -> None:
        kinds = self.tr("Pictures (*.png *.jpg *.jpeg *.bmp *.PNG *.JPG)")
        if path := dialogs.file_to_open(self, self.tr("Choose a logo"), preferences.last_folder(), kinds):
            failed = partial(self.workspace.exporter.explain, self.tr("The logo was not added"))
            self.workspace.pool.start(Job(lambda _: logo_from(path), self._set_logo, failed, title=self.tr("Reading…")))

    def _set_logo(self, logo: str) -> None:
        self.document.edit(with_bulletin(self.project, logo=logo), self.tr("change the logo"))
