"""The layouts that are kept by hand, several tables as one series, and options that a file has no use for."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "which-time": QT_TRANSLATE_NOOP(
        "engine", "The time could be in either of these columns, which give different series: {known}. Say which."
    ),
    "ambiguous-date.of-years": QT_TRANSLATE_NOOP(
        "engine",
        "The numbers under {column} come again in each year, and different years must not be added together. Say "
        "whether they are weeks or months.",
    ),
    "stacked-tables.no-year": QT_TRANSLATE_NOOP(
        "engine",
        "The times under {column} start again part-way down {path}, and nothing says of which year each run is. Write"
        " the year above each, or add a column of years.",
    ),
    "too-many-tables": QT_TRANSLATE_NOOP(
        "engine",
        "{path} has more than the limit of {limit} tables one under another. Put what tells them apart in a column.",
    ),
    "too-many-tables.files": QT_TRANSLATE_NOOP("engine", "More than the limit of {limit} files cannot be joined."),
    "dates-are-columns.value": QT_TRANSLATE_NOOP(
        "engine", "In this table the dates are the headings, and nothing in it is called {column}. Choose only the row."
    ),
    "no-such-year": QT_TRANSLATE_NOOP("engine", "The counts have nothing of {year:year}. They are of: {known}."),
    "no-values.suppressed": QT_TRANSLATE_NOOP(
        "engine",
        "Every count under {column} in the chosen rows is withheld, such as “{cell}”. Ask for the exact counts, or "
        "for those of a larger place.",
    ),
    "in-part": QT_TRANSLATE_NOOP("engine", "In {name}: {reason}"),
    "cannot-join.undated": QT_TRANSLATE_NOOP(
        "engine",
        "“{first}” and “{second}” cannot be joined, because their times have no year. Write the year in a title above"
        " each table, or choose one of them.",
    ),
    "cannot-join.periods": QT_TRANSLATE_NOOP(
        "engine",
        "“{first}” and “{second}” cannot be joined, because they count by different periods or in different ways. "
        "Export them alike, or choose one of them.",
    ),
    "cannot-join.restarts": QT_TRANSLATE_NOOP(
        "engine",
        "The running total of “{second}” starts again, so it cannot continue that of “{first}”. Use new counts, or "
        "choose one of them.",
    ),
    "cannot-join.subjects": QT_TRANSLATE_NOOP(
        "engine",
        "“{first}” and “{second}” cannot be joined, because they seem to be about different places or to count "
        "different things. Choose the same row and column in both, or one of them.",
    ),
    "cannot-join.overlap": QT_TRANSLATE_NOOP(
        "engine",
        "“{first}” and “{second}” both have counts for {example}, so they are not parts of one series. Choose one of "
        "them. A newer file of the same weeks is an update.",
    ),
    "option-unused.year": QT_TRANSLATE_NOOP(
        "engine",
        "A year was given, but the times were read as plain numbers, which have none. Say that they are weeks or "
        "months, or leave the year out.",
    ),
    "option-unused.time-format": QT_TRANSLATE_NOOP(
        "engine", "The times are not written in the way that was given. Choose another way, or leave it out."
    ),
    "option-unused.separator": QT_TRANSLATE_NOOP(
        "engine", "A separator was given, but this is not a file of separated text. Leave it out."
    ),
    "option-unused.encoding": QT_TRANSLATE_NOOP(
        "engine", "An encoding was given, but this kind of file states its own. Leave it out."
    ),
    "option-unused.decimal": QT_TRANSLATE_NOOP(
        "engine", "A decimal mark was given, but rows are counted and no number is read. Leave it out."
    ),
    "option-unused.kind": QT_TRANSLATE_NOOP(
        "engine", "Rows that are counted give new cases, and no other kind. Leave the kind out."
    ),
    "option-unused.sheet": QT_TRANSLATE_NOOP(
        "engine", "A sheet was named, but this file holds a single table. Leave it out."
    ),
    "option-unused.where": QT_TRANSLATE_NOOP(
        "engine", "No row has “{value}” in the column {column}. Correct that condition, or leave it out."
    ),
    "column-guessed.time": QT_TRANSLATE_NOOP(
        "engine", "The times were taken from the column {column}, which fits the rows better than {other}."
    ),
    "date-order-assumed.other-column": QT_TRANSLATE_NOOP(
        "engine", "“{cell}” was read as day {day} of month {month}, because the file's other dates have that order."
    ),
    "date-order-assumed.year-first": QT_TRANSLATE_NOOP(
        "engine", "Dates such as “{cell}” were read as year, day and month, because no other order fits them."
    ),
    "day-month-swapped": QT_TRANSLATE_NOOP(
        "engine",
        "A spreadsheet seems to have swapped day and month under {column} in the first twelve days of each month. "
        "They were swapped back: “{cell}” was read as day {day} of month {month}. Check against the original file.",
    ),
    "day-month-swapped.kept": QT_TRANSLATE_NOOP(
        "engine",
        "Some dates under {column} seem to have their day and month swapped, as a spreadsheet set to another country "
        "does. They were read as they are written, so cases may be in the wrong months. Use the file as it was first "
        "exported.",
    ),
    "weeks-assumed.iso": QT_TRANSLATE_NOOP(
        "engine",
        "The weeks under {column} were read as ISO weeks, which start on Monday, because only that calendar has their"
        " week 53.",
    ),
    "rows-without-date.week": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# value is of a week|# values are of weeks} that the calendar lacks, such as “{cell}” in row {line}. "
        "{count:It holds|They hold} {total}, which is left out. Check whether the file numbers its weeks in another "
        "way.",
    ),
    "rows-above": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# row above the headings looks like data, and was|# rows above the headings look like data, and were}"
        " left out, from row {line}.",
    ),
    "rows-of-no-year": QT_TRANSLATE_NOOP(
        "engine",
        "{known:This row is of no single year, and was|These rows are of no single year, and were} left out: {known}.",
    ),
    "statistics-skipped": QT_TRANSLATE_NOOP(
        "engine",
        "{known:This row holds no counts, and was|These rows hold no counts, and were} left out of the sum: {known}.",
    ),
    "years-read": QT_TRANSLATE_NOOP(
        "engine", "The counts were taken from {columns}. {known:This column was|These columns were} left out: {known}."
    ),
    "year-kept": QT_TRANSLATE_NOOP(
        "engine", "Only the counts of {year:year} were read, as was asked. The file has other years too."
    ),
    "other-periods": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# row covers|# rows cover} another length of time than the usual {days:# day|# days}, from row "
        "{line}. {count:It holds|They hold} {total}, which is left out.",
    ),
    "labels-filled": QT_TRANSLATE_NOOP(
        "engine",
        "A label or a date that is written only on the first row of its group was taken for the rows under it too, "
        "in: {known}.",
    ),
    "suppressed-counts": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# count|# counts} under {column} {count:is|are} withheld, such as “{cell}”. {count:It is|They are} "
        "left out, not read as zero, so a sum of several rows is too low there.",
    ),
    "footnote-marks": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# count has|# counts have} the mark of a footnote, such as “{cell}”. The number was read. See what "
        "the file's note says of it.",
    ),
    "negative-counts.code": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# value|# values} under {column} {count:is|are} {value}, which was taken as a code for no value. "
        "{count:It is|They are} left out, so a sum of several rows is too low there.",
    ),
    "negative-counts.in-sums": QT_TRANSLATE_NOOP(
        "engine",
        "Negative values were added to others, on {dates}. If they are codes for no value and not corrections, empty "
        "those cells.",
    ),
    "code-suspected": QT_TRANSLATE_NOOP(
        "engine",
        "{value} under {column} is far above the other values, and may be a code for no value. If so, exclude it.",
    ),
    "parts-joined": QT_TRANSLATE_NOOP("engine", "These were joined into one series: {known}."),
    "parts-overlap": QT_TRANSLATE_NOOP(
        "engine",
        "“{first}” and “{second}” have the same counts for {count:# period, which was|# periods, which were} taken "
        "once.",
    ),
    "parts-share-a-week": QT_TRANSLATE_NOOP(
        "engine", "The week of {example} is split between “{first}” and “{second}”, and its two parts were added up."
    ),
    "parts-lacking": QT_TRANSLATE_NOOP("engine", "The chosen rows are not in {known}, so that time has no values."),
    "sheet-guessed.unread": QT_TRANSLATE_NOOP("engine", "These parts of the file were not read: {known}."),
    "rows-accounted": QT_TRANSLATE_NOOP("engine", "{total:# row|# rows}: {parts}"),
    "rows-fate.read": QT_TRANSLATE_NOOP("engine", "{count:# read|# read}"),
    "rows-fate.left-out": QT_TRANSLATE_NOOP("engine", "{count:# left out|# left out}"),
    "rows-fate.sum": QT_TRANSLATE_NOOP("engine", "{count:# total or mean|# totals or means}"),
    "rows-fate.filtered": QT_TRANSLATE_NOOP("engine", "{count:# not asked for|# not asked for}"),
    "rows-fate.text": QT_TRANSLATE_NOOP("engine", "{count:# title, heading or note|# titles, headings or notes}"),
    "cannot-join.project": QT_TRANSLATE_NOOP(
        "engine",
        "A saved project cannot be joined with other files. Update it from a newer one, or join the files of counts.",
    ),
    "no-such-label.none": QT_TRANSLATE_NOOP(
        "engine", "No row is called “{label}”: this table has no column of names. Leave the row out."
    ),
    "which-measure": QT_TRANSLATE_NOOP(
        "engine",
        "The rows count different things, which must not be added together. Keep one of these under {column}: {known}.",
    ),
    "option-unused.pool": QT_TRANSLATE_NOOP(
        "engine",
        "No region was chosen under {column}, so there are no other regions to learn from. Choose one, or leave the "
        "pool out.",
    ),
}
