"""The `[published]` table of a project file, read and written."""

from typing import Any

from engine.messages import InputError
from engine.project.document import Published
from engine.project.fields import Fields

_MOST_ROWS = 200
_MOST_COLUMNS = 20


def read_published(top: Fields) -> Published | None:
    """The paper's table, if the file has one."""
    fields = top.section("published", "caption rows")
    rows = fields.items("rows")
    if not rows:
        return None
    width = len(rows[0]) if isinstance(rows[0], list) else 0
    is_even = all(isinstance(row, list) and len(row) == width for row in rows)
    if not (is_even and 0 < width <= _MOST_COLUMNS and len(rows) <= _MOST_ROWS):
        raise InputError("bad-published", rows=_MOST_ROWS, columns=_MOST_COLUMNS)
    cells = (tuple(cell if isinstance(cell, str) else fields.as_number("rows", cell) for cell in row) for row in rows)
    return Published(fields.text("caption") or "", tuple(cells))


def published_table(published: Published | None) -> dict[str, Any]:
    """What is written for it. Empty where there is none."""
    return {"caption": published.caption, "rows": published.rows} if published else {}
