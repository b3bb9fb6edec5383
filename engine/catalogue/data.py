"""Messages about data files and series."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "empty-file": QT_TRANSLATE_NOOP("engine", "{path} is empty. Export or download it again."),
    "no-records": QT_TRANSLATE_NOOP("engine", "{path} has headings but no records."),
    "password": QT_TRANSLATE_NOOP("engine", "{path} is protected by a password. Open it, and save a copy without one."),
    "file-too-large.unpacked": QT_TRANSLATE_NOOP(
        "engine", "{path} unpacks to more than the limit of {limit} MB. Export fewer years or regions."
    ),
    "file-too-large.members": QT_TRANSLATE_NOOP(
        "engine", "{path} holds more than the limit of {limit} files. Unpack it, and open the one that you need."
    ),
    "file-too-large.rows": QT_TRANSLATE_NOOP(
        "engine", "{path} has more than the limit of {limit} rows. Export fewer years or regions."
    ),
    "file-too-large.columns": QT_TRANSLATE_NOOP("engine", "{path} has more than the limit of {limit} columns."),
    "file-too-large.cells": QT_TRANSLATE_NOOP(
        "engine",
        "A sheet of {path} spans more than the limit of {limit} cells. Look for a stray value far from the table, "
        "or save it as CSV.",
    ),
    "file-too-large.document": QT_TRANSLATE_NOOP(
        "engine",
        "{path} is larger than the limit of {limit} MB for JSON, web pages and XML. Export it as CSV or Parquet, "
        "or export fewer years or regions.",
    ),
    "file-too-large.values": QT_TRANSLATE_NOOP(
        "engine",
        "{path} holds or spans more than the limit of {limit} values for JSON, web pages and XML. Export it as CSV"
        " or Parquet.",
    ),
    "file-too-large.tables": QT_TRANSLATE_NOOP(
        "engine", "{path} holds more than the limit of {limit} tables. Export the one that you need as CSV."
    ),
    "file-too-large.nesting": QT_TRANSLATE_NOOP(
        "engine", "{path} is nested deeper than the limit of {limit} levels. Export it as a plain table, such as CSV."
    ),
    "file-too-large.description": QT_TRANSLATE_NOOP(
        "engine",
        "The description of the columns in {path} is larger than the limit of {limit} MB. Export fewer columns, or"
        " save it in larger groups of rows.",
    ),
    "truncated": QT_TRANSLATE_NOOP(
        "engine", "{path} is cut short: it ends in the middle of row {line}. Export or download it again."
    ),
    "truncated.archive": QT_TRANSLATE_NOOP(
        "engine", "{path} is cut short or damaged, and cannot be unpacked. Download it again."
    ),
    "truncated.workbook": QT_TRANSLATE_NOOP(
        "engine", "{path} is cut short or damaged, or is not a spreadsheet. Download it again, or save it as CSV."
    ),
    "truncated.database": QT_TRANSLATE_NOOP(
        "engine",
        "{path} is cut short or damaged: it does not hold the {count:# record|# records} that it announces. Download "
        "it again.",
    ),
    "truncated.parquet": QT_TRANSLATE_NOOP(
        "engine",
        "{path} is a Parquet file that is cut short or damaged, or does not hold what it announces. Download it again.",
    ),
    "truncated.json": QT_TRANSLATE_NOOP(
        "engine", "{path} is cut short or damaged: its JSON cannot be read from line {line} on. Download it again."
    ),
    "truncated.json-row": QT_TRANSLATE_NOOP(
        "engine", "Row {row} of {path} does not have one value for each column. Export or download it again."
    ),
    "unreadable-column": QT_TRANSLATE_NOOP(
        "engine",
        "The column {column} of {path} holds memos, lists or pictures, which FracEpi cannot read. Choose another "
        "column, or export the table as CSV.",
    ),
    "not-a-table": QT_TRANSLATE_NOOP(
        "engine",
        "{path} is not a table. FracEpi reads CSV and other text tables, xlsx, xls, ods, dbf, dbc, Parquet, JSON "
        "and web pages, alone or in a zip or gz.",
    ),
    "not-a-table.document": QT_TRANSLATE_NOOP(
        "engine", "{path} is not a table but a document. Open it, copy the cells and paste them, or export them as CSV."
    ),
    "not-a-table.web-page": QT_TRANSLATE_NOOP(
        "engine",
        "{path} is a web page or XML with no table that can be read. Open it, copy the cells and paste them, or "
        "export them as CSV.",
    ),
    "not-a-table.json": QT_TRANSLATE_NOOP(
        "engine",
        "{path} is JSON, but holds no list of records. It may be a site's error message: download it again, or "
        "export the table as CSV.",
    ),
    "not-a-table.outlines": QT_TRANSLATE_NOOP(
        "engine",
        "{path} holds the outlines of a map, not counts. Open it on the Regions page, and open the counts from "
        "another file.",
    ),
    "not-a-table.archive": QT_TRANSLATE_NOOP(
        "engine",
        "{path} is packed in a way that FracEpi cannot open, or is an archive within an archive. Unpack it first.",
    ),
    "not-a-table.no-numbers": QT_TRANSLATE_NOOP(
        "engine", "{path} is not a table of counts: it has no column of numbers or dates."
    ),
    "uneven-rows.long": QT_TRANSLATE_NOOP(
        "engine",
        "Row {line} of {path} has more cells than the {expected:# heading|# headings}, so its values are out of "
        "place. Look for a separator inside a name or a number.",
    ),
    "unknown-encoding": QT_TRANSLATE_NOOP(
        "engine", "There is no text encoding called {name}. Try utf-8, cp1252 or cp850."
    ),
    "no-such-sheet": QT_TRANSLATE_NOOP("engine", "The file has no sheet {sheet}. It has: {known}."),
    "no-such-row": QT_TRANSLATE_NOOP("engine", "{path} has no row {row} near its top to take the headings from."),
    "no-such-column": QT_TRANSLATE_NOOP("engine", "The file has no column {column}. Its columns are: {known}."),
    "no-time": QT_TRANSLATE_NOOP(
        "engine",
        "{path} has no column of dates, weeks, months or day numbers that could be recognised. Choose one of: {known}.",
    ),
    "no-time.across": QT_TRANSLATE_NOOP("engine", "No row of {path} has dates, weeks or months as its headings."),
    "dates-are-columns": QT_TRANSLATE_NOOP(
        "engine",
        "In this table the dates are the headings, so it has no date column and no rows to count. Choose a row of it.",
    ),
    "count-and-value": QT_TRANSLATE_NOOP("engine", "Either count the rows or name a column of values, not both."),
    "which-column": QT_TRANSLATE_NOOP(
        "engine", "Say which column holds the counts, or count the rows. The columns are: {known}."
    ),
    "no-matching-rows": QT_TRANSLATE_NOOP("engine", "No row has “{value}” in the column {column}. It holds: {known}."),
    "no-such-label": QT_TRANSLATE_NOOP("engine", "No row is called “{label}”. The rows are: {known}."),
    "ambiguous-label": QT_TRANSLATE_NOOP(
        "engine", "“{label}” names different rows in the columns {columns}. Say which column is meant."
    ),
    "no-values": QT_TRANSLATE_NOOP("engine", "{column} has no values in the chosen rows."),
    "not-a-number": QT_TRANSLATE_NOOP(
        "engine",
        "“{cell}” in row {line}, under {column}, is not a number like the others. Correct it, or leave it empty.",
    ),
    "not-a-date": QT_TRANSLATE_NOOP(
        "engine",
        "“{cell}” in row {line}, under {column}, is not a date like the others. Correct it, or choose another "
        "column or format.",
    ),
    "not-a-date.week": QT_TRANSLATE_NOOP(
        "engine", "{year} has no week “{cell}”. Check the year, and whether these are epidemiological or ISO weeks."
    ),
    "not-a-date.day": QT_TRANSLATE_NOOP("engine", "{year} has no day “{cell}”. Check the year."),
    "ambiguous-number": QT_TRANSLATE_NOOP(
        "engine",
        "The mark in “{cell}”, under {column}, may separate thousands or decimals. Say which sign is the decimal mark.",
    ),
    "ambiguous-date": QT_TRANSLATE_NOOP(
        "engine", "“{cell}” and the other dates under {column} can be read day first or month first. Say which."
    ),
    "ambiguous-date.week-or-month": QT_TRANSLATE_NOOP(
        "engine", "“{cell}” and the other times under {column} can be weeks or months. Say which."
    ),
    "year-needed": QT_TRANSLATE_NOOP(
        "engine", "“{cell}” has no year, and the file gives none. Say which year it is in."
    ),
    "year-needed.several": QT_TRANSLATE_NOOP(
        "engine",
        "“{cell}” has no year, and “{text}” does not settle which. Say which year it is in. If the table adds "
        "several years together, export one at a time.",
    ),
    "too-many-points": QT_TRANSLATE_NOOP(
        "engine", "The series would have more than the limit of {limit} points. Check the column of time."
    ),
    "too-many-points.span": QT_TRANSLATE_NOOP(
        "engine",
        "The dates run from {first} to {last}, which is more than the limit of {limit} periods. One of them is "
        "likely mistyped.",
    ),
    "cannot-regroup": QT_TRANSLATE_NOOP(
        "engine", "These values cover longer periods than those asked for, and cannot be split."
    ),
    "cannot-regroup.undated": QT_TRANSLATE_NOOP(
        "engine", "Only values with dates can be grouped into days, weeks or months."
    ),
    "cannot-convert.no-neighbours": QT_TRANSLATE_NOOP(
        "engine", "No two values are one period apart, so new counts cannot be worked out."
    ),
    "update-differs": QT_TRANSLATE_NOOP(
        "engine", "The newer file has another kind of time or period than the series {name}. Open it as new counts."
    ),
    "update-differs.restarts": QT_TRANSLATE_NOOP(
        "engine",
        "The running total in the newer file starts again, so it cannot continue the series {name}. Open it as new "
        "counts.",
    ),
    "not-a-date.format": QT_TRANSLATE_NOOP(
        "engine",
        "“{cell}”, under {column}, is not written in the way that was chosen for the times. Choose another way, or "
        "another column.",
    ),
    "stacked-tables": QT_TRANSLATE_NOOP(
        "engine",
        "Row {line} of {path} starts another table, with other dates. Put the tables side by side, or save each by "
        "itself.",
    ),
}
