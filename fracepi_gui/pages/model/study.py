"""What a study or an example says of itself."""

from fracepi_gui.pages.common.page import awaited_source
from fracepi_gui.pages.common.view import View
from fracepi_gui.pages.common.workspace import Workspace
from fracepi_gui.widgets.labels import Paragraph
from fracepi_gui.widgets.layout import column
from fracepi_gui.widgets.table import ReadingTable
from fracepi_gui.wording.text import show_number

_LONGEST_NOTES = 5000


class StudyView(View):
    """The project's notes, and the table that its paper published."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.caption = Paragraph(bold=True)
        self.table = ReadingTable()
        self.notes = Paragraph()
        layout = column(self.caption, self.table, self.notes)
        layout.setContentsMargins(4, 6, 4, 4)
        self.setLayout(layout)

    def refresh(self) -> None:
        project = self.project
        if self.has_changed("notes", project.notes, project.published, project.awaited):
            paragraphs = project.notes.strip()[:_LONGEST_NOTES], awaited_source(self)
            self.notes.show_text("\n\n".join(filter(None, paragraphs)))
            self.caption.show_text(project.published.caption if project.published else "")
            headings, *rows = project.published.rows if project.published else [()]
            self.table.show_table(list(map(_text, headings)), [list(map(_text, row)) for row in rows])


def _text(cell: str | float) -> str:
    return cell if isinstance(cell, str) else show_number(cell, 6)
