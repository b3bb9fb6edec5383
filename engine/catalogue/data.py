"""Messages about data files."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "not-a-table": QT_TRANSLATE_NOOP("engine", "{path} is not a text table. Save it from the spreadsheet as CSV."),
    "not-a-table.quotes": QT_TRANSLATE_NOOP(
        "engine", "{path} has a quotation mark out of place, or is cut short, near line {line}."
    ),
    "not-a-table.one-column": QT_TRANSLATE_NOOP(
        "engine",
        "The first line of {path} has only one column. It should name a column of dates and a column of counts.",
    ),
    "not-a-table.no-headings": QT_TRANSLATE_NOOP(
        "engine", "The first line of {path} holds values. Add a line above it that names the columns."
    ),
    "not-a-table.ragged": QT_TRANSLATE_NOOP(
        "engine",
        "Line {line} of {path} has {found} cells, and the first line has {expected}. Correct or remove that line.",
    ),
    "no-records": QT_TRANSLATE_NOOP("engine", "{path} has no rows of data."),
    "no-such-column": QT_TRANSLATE_NOOP("engine", "The file has no column {column}. Its columns are: {known}."),
    "column-twice": QT_TRANSLATE_NOOP("engine", "The file has two columns called {column}. Rename one."),
    "which-column": QT_TRANSLATE_NOOP("engine", "Say which column holds the counts: {known}."),
    "no-matching-rows": QT_TRANSLATE_NOOP("engine", "No row has {value} in the column {column}. It holds: {known}."),
    "no-values": QT_TRANSLATE_NOOP("engine", "The column {column} is empty. Choose another."),
    "not-a-number": QT_TRANSLATE_NOOP(
        "engine",
        "“{cell}” on line {line}, in the column {column}, is not a number like the others. Correct it, or leave it "
        "empty.",
    ),
    "not-a-date": QT_TRANSLATE_NOOP(
        "engine",
        "“{cell}” on line {line}, in the column {column}, is not a time like the others. Use dates such as "
        "2024-03-31, or plain numbers.",
    ),
    "ambiguous-number": QT_TRANSLATE_NOOP(
        "engine",
        "The mark in “{cell}” (line {line}, column {column}) may separate thousands or decimals. Save the file "
        "without thousands separators.",
    ),
    "ambiguous-date": QT_TRANSLATE_NOOP(
        "engine",
        "“{cell}” and the other dates in the column {column} can be read day first or month first. Save them as "
        "2024-03-31.",
    ),
    "blank-values": QT_TRANSLATE_NOOP(
        "engine", "Empty cells in the column {column}: {count}. They are left out, not read as zero."
    ),
    "rows-added-up": QT_TRANSLATE_NOOP(
        "engine",
        "Dates with more than one row in the column {column}: {count}, such as {example}. Their values were added up.",
    ),
}
