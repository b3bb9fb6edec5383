"""The bulletin as a .docx file, which Word and LibreOffice can edit: real styles, text and tables, and PNG figures."""

import io
import re
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Emu, Pt, RGBColor
from PySide6.QtCore import QSizeF, Qt
from PySide6.QtGui import QColor, QPainter

from engine import __version__
from engine.cancel import CancelFlag
from fracepi_gui.bulletin.blocks import Block, Card, Cards, Chart, Lead, Letterhead, Look, Picture, Room, Table, Text
from fracepi_gui.bulletin.logo import png_of
from fracepi_gui.bulletin.style import (
    A4,
    ACCENT,
    CARDS_A_ROW,
    CAUTION,
    CAUTION_GROUND,
    LEAD_SIZE,
    LOGO_SIZE,
    MARGIN,
    SMALL_SIZE,
    STYLES,
    TEXT_WIDTH,
    TONES,
    Style,
    scale_of,
)
from fracepi_gui.bulletin.text_blocks import column_widths
from fracepi_gui.export.pages import Page, png_bytes
from fracepi_gui.export.painter import GRID, INK, QUIET
from fracepi_gui.plot.pens import font
from fracepi_gui.wording.language import current_language

_FONT = "Arial"  # on every Windows and Mac, and with a twin of the same widths on Linux
_FIXED_FONT = "Courier New"
_EMU_A_UNIT = 9525
_PIXELS_A_UNIT = 3.0
_LOGO_ROOM = 18.0  # for its cell's margins
_CELL_MARGIN = "108"  # twentieths of a point, by which a table would otherwise stand out on the left
_MOST_TITLE = 255  # characters in a document's properties
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# Word's own names where it has them, so that its outline and its table of contents work.
_STYLE_NAMES: dict[Look, str] = {
    "title": "Title",
    "subtitle": "Subtitle",
    "heading": "Heading 1",
    "subheading": "Heading 2",
    "body": "Normal",
    "quiet": "Note",
    "item": "List Bullet",
    "warning": "Warning",
    "listing": "Listing",
}
_OWN_STYLES = {
    "Answer": Style(LEAD_SIZE, is_bold=True, after=4.0),
    "Cell": Style(SMALL_SIZE, before=3.0, after=3.0),
    "Card": Style(SMALL_SIZE, QUIET, before=1.0, after=1.0),
    "Gap": Style(4, after=2.0),
    "Footer": Style(9, QUIET, after=0.0),
}
# The schema fixes the order of a paragraph's properties. These follow its border and its shading.
_AFTER_SHADING = ("w:tabs", "w:spacing", "w:ind", "w:contextualSpacing", "w:jc", "w:outlineLvl", "w:rPr")


def docx_bytes(blocks: Sequence[Block], title: str, footer: str, cancel: CancelFlag) -> bytes:
    """The blocks as a .docx file."""
    writer = _Writer(title, footer)
    for block in blocks:
        cancel.check()
        writer.write(block)
    stream = io.BytesIO()
    writer.document.save(stream)
    return stream.getvalue()


class _Writer:
    """Appends blocks to a document. Users' text goes only into runs, where it can be nothing but text."""

    def __init__(self, title: str, footer: str) -> None:
        self.document: Any = docx.Document()
        self._starts_a_page = False
        self._set_up_page(footer)
        self._set_up_styles()
        properties = self.document.core_properties
        properties.title = _clean(title)[:_MOST_TITLE]
        properties.author = properties.last_modified_by = f"FracEpi {__version__}"
        properties.comments = ""
        properties.created = properties.modified = datetime.now(UTC)

    def write(self, block: Block) -> None:
        """Appends one block."""
        match block:
            case Letterhead():
                self._letterhead(block)
            case Text(text, look):
                self._paragraph(_STYLE_NAMES[look]).add_run(_clean(text.strip()))
            case Lead(verdict, sentence, tone):
                paragraph = self._paragraph("Answer")
                if verdict:
                    paragraph.add_run(_clean(f"{verdict} ")).font.color.rgb = _rgb(TONES[tone])
                paragraph.add_run(_clean(sentence))
            case Cards(cards):
                for first in range(0, len(cards), CARDS_A_ROW):
                    self._cards(cards[first : first + CARDS_A_ROW])
            case Table():
                self._table(block)
            case Chart():
                self._picture(block.picture)
            case Picture():
                self._picture(block)
            case Room(None):
                self._starts_a_page = True

    def _set_up_page(self, footer: str) -> None:
        section = self.document.sections[0]
        section.page_width = _length(A4.size.width())
        section.page_height = _length(A4.size.height())
        section.left_margin = section.right_margin = section.top_margin = section.bottom_margin = _length(MARGIN)
        section.footer_distance = section.header_distance = _length(MARGIN / 2)
        paragraph = section.footer.paragraphs[0]
        stops = paragraph.style.paragraph_format.tab_stops
        stops.clear_all()
        stops.add_tab_stop(_length(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
        paragraph.add_run(_clean(" ".join(footer.split())) + "\t")
        _add_field(paragraph, "PAGE")
        paragraph.add_run(" / ")
        _add_field(paragraph, "NUMPAGES")

    def _set_up_styles(self) -> None:
        styles = self.document.styles
        wanted = {name: STYLES[look] for look, name in _STYLE_NAMES.items()} | _OWN_STYLES
        for name, style in wanted.items():
            own = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
            # What the template gives these styles would outweigh what is set here.
            for inherited in own.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:contextualSpacing"):
                inherited.getparent().remove(inherited)
            own.font.name = _FIXED_FONT if name == "Listing" else _FONT
            own.font.size = Pt(0.75 * style.size)
            own.font.bold = style.is_bold
            own.font.color.rgb = _rgb(style.colour)
            own.paragraph_format.space_before = _length(style.before)
            own.paragraph_format.space_after = _length(style.after)
            own.paragraph_format.line_spacing = 1.0
        styles["Answer"].paragraph_format.keep_with_next = True
        styles["Warning"].paragraph_format.left_indent = _length(8)
        warning = styles["Warning"].element.get_or_add_pPr()
        warning.insert_element_before(_element("w:pBdr", _border("left", CAUTION, 18, space=4)), *_AFTER_SHADING)
        warning.insert_element_before(_element("w:shd", val="clear", fill=_hex(CAUTION_GROUND)), *_AFTER_SHADING)
        for language in styles.element.xpath("w:docDefaults//w:lang"):
            language.set(qn("w:val"), {"en": "en-GB"}.get(current_language(), current_language().replace("_", "-")))

    def _paragraph(self, style: str) -> Any:
        paragraph = self.document.add_paragraph(style=style)
        if self._starts_a_page:
            paragraph.paragraph_format.page_break_before = True
        self._starts_a_page = False
        return paragraph

    def _grid(self, rows: int, widths: Sequence[float], borders: Sequence[Any]) -> Any:
        table = self.document.add_table(rows, len(widths))
        table.autofit = False
        for column, width in zip(table.columns, widths, strict=True):
            column.width = _length(width)
        for row in table.rows:
            row._tr.get_or_add_trPr().append(_element("w:cantSplit"))
            for cell, width in zip(row.cells, widths, strict=True):
                cell.width = _length(width)
        for part in (_element("w:tblInd", w=_CELL_MARGIN, type="dxa"), _element("w:tblBorders", *borders)):
            table._tbl.tblPr.insert_element_before(part, "w:tblLayout", "w:tblLook")
        return table

    def _letterhead(self, letterhead: Letterhead) -> None:
        logo = letterhead.logo
        size = QSizeF(logo.size()).scaled(LOGO_SIZE, Qt.AspectRatioMode.KeepAspectRatio) if logo else QSizeF(0, 0)
        widths = [size.width() + _LOGO_ROOM, TEXT_WIDTH - size.width() - _LOGO_ROOM] if logo else [TEXT_WIDTH]
        cells = self._grid(1, widths, [_border("bottom", ACCENT, 10)]).rows[0].cells
        if logo:
            paragraph = cells[0].paragraphs[0]
            paragraph.style = "Cell"
            _add_picture(paragraph, png_of(logo), size, letterhead.department)
        cells[-1].vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        paragraph = cells[-1].paragraphs[0]
        paragraph.style = "Cell"
        if letterhead.department:
            _add_run(paragraph, f"{letterhead.department}\n", 13, INK, is_bold=True)
        _add_run(paragraph, letterhead.kind, 11, QUIET)
        self._paragraph("Gap")

    def _cards(self, cards: Sequence[Card]) -> None:
        width = TEXT_WIDTH / max(len(cards), 2)
        borders = [_border(side, GRID, 6) for side in ("top", "left", "bottom", "right", "insideV")]
        rows = self._grid(3, [width] * len(cards), borders).rows
        for place, card in enumerate(cards):
            title, value, remark = (row.cells[place].paragraphs[0] for row in rows)
            for paragraph in (title, value, remark):
                paragraph.style = "Card"
            title.paragraph_format.keep_with_next = value.paragraph_format.keep_with_next = True
            title.add_run(_clean(card.title))
            _add_run(value, card.value, LEAD_SIZE, TONES[card.tone], is_bold=True)
            remark.add_run(_clean(card.remark))
        self._paragraph("Gap")

    def _table(self, table: Table) -> None:
        fonts = [font(SMALL_SIZE, bold=True)] * len(table.rows)
        widths = column_widths(table.rows, fonts, TEXT_WIDTH)
        grid = self._grid(len(table.rows), widths, [_border(side, GRID, 4) for side in ("bottom", "insideH")])
        grid.rows[0]._tr.get_or_add_trPr().append(_element("w:tblHeader"))
        style = self.document.styles["Cell"]
        last = len(table.rows) - 1
        for index, (row, texts) in enumerate(zip(grid.rows, table.rows, strict=True)):
            for column, (cell, text) in enumerate(zip(row.cells, texts, strict=True)):
                paragraph = cell.paragraphs[0]
                paragraph.style = style
                if column >= table.text_columns:
                    paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
                if index < min(last, 3):
                    paragraph.paragraph_format.keep_with_next = True
                run = paragraph.add_run(_clean(text))
                if index == 0 or (table.has_total and index == last):
                    run.bold = True
        self._paragraph("Gap")

    def _picture(self, picture: Picture) -> None:
        size = picture.drawing.size
        shown = size * scale_of(picture)
        pixels = (shown * _PIXELS_A_UNIT).toSize()

        def paint(painter: QPainter) -> None:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(-2, -2, round(size.width()) + 4, round(size.height()) + 4, Qt.GlobalColor.white)
            picture.drawing.paint(painter, INK)

        page = Page(pixels.width(), pixels.height(), round(96 * _PIXELS_A_UNIT), size.width() * size.height())
        paragraph = self._paragraph("Normal")
        paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        _add_picture(paragraph, png_bytes(paint, page), shown, picture.about)


def _clean(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)


def _length(units: float) -> Emu:
    return Emu(round(units * _EMU_A_UNIT))


def _hex(colour: QColor) -> str:
    return colour.name().removeprefix("#").upper()


def _rgb(colour: QColor) -> RGBColor:
    return RGBColor.from_string(_hex(colour))


def _element(tag: str, *children: Any, **attributes: str) -> Any:
    element = OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})
    element.extend(children)
    return element


def _border(side: str, colour: QColor, eighths: int, space: int = 0) -> Any:
    """Its width is in eighths of a point."""
    return _element(f"w:{side}", val="single", sz=str(eighths), space=str(space), color=_hex(colour))


def _add_run(paragraph: Any, text: str, size: int, colour: QColor, *, is_bold: bool = False) -> None:
    run = paragraph.add_run(_clean(text))
    run.font.size = Pt(0.75 * size)
    run.font.color.rgb = _rgb(colour)
    run.bold = is_bold


def _add_picture(paragraph: Any, png: bytes, size: QSizeF, about: str) -> None:
    shape = paragraph.add_run().add_picture(io.BytesIO(png), _length(size.width()), _length(size.height()))
    shape._inline.docPr.set("descr", _clean(about))
    for side in "TBLR":  # LibreOffice adds a margin where none is given
        shape._inline.set(f"dist{side}", "0")


def _add_field(paragraph: Any, name: str) -> None:
    """A number that the word processor keeps up to date."""
    run = paragraph.add_run("1")
    paragraph._p.append(_element("w:fldSimple", run._r, instr=name))
