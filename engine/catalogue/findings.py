"""Warnings about what was read from a data file."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "sheet-guessed": QT_TRANSLATE_NOOP("engine", "{sheet} was read. The file also has: {known}."),
    "column-guessed": QT_TRANSLATE_NOOP(
        "engine", "The counts were taken from the column {column}. Others that could hold them: {known}."
    ),
    "column-guessed.date": QT_TRANSLATE_NOOP(
        "engine", "Cases were counted by the column {column}. Other dates in the file: {known}."
    ),
    "column-guessed.weeks": QT_TRANSLATE_NOOP(
        "engine",
        "The weeks were taken from the column {column}, because some dates under {other} are not a whole number of "
        "weeks apart.",
    ),
    "rows-counted": QT_TRANSLATE_NOOP(
        "engine", "The file seems to have one row for each case, so its rows were counted."
    ),
    "weeks-assumed": QT_TRANSLATE_NOOP(
        "engine",
        "The weeks under {column} were read as epidemiological weeks, which start on Sunday. Say so if they are ISO"
        " weeks.",
    ),
    "weeks-undated": QT_TRANSLATE_NOOP(
        "engine",
        "The weeks under {column} were read as plain numbers. Give their year to date them as epidemiological weeks.",
    ),
    "date-order-assumed": QT_TRANSLATE_NOOP(
        "engine", "“{cell}” was read as day {day} of month {month}, because only that order spaces the dates evenly."
    ),
    "year-from-text": QT_TRANSLATE_NOOP("engine", "The year {year} was taken from “{text}”."),
    "year-differs": QT_TRANSLATE_NOOP("engine", "The year given is {year}, but the file says “{text}”."),
    "dated-by-first-day": QT_TRANSLATE_NOOP(
        "engine", "Each period is dated by its first day: {before} became {after}."
    ),
    "number-assumed": QT_TRANSLATE_NOOP(
        "engine", "“{cell}” was read as {value}. If that is wrong, say which sign is the decimal mark."
    ),
    "blank-values": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# cell|# cells} under {column} {count:has no value. It is|have no value. They are} left out, not read"
        " as zero.",
    ),
    "blank-values.dashes": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# dash|# dashes} under {column} {count:is|are} left out as missing. Say so if a dash means zero.",
    ),
    "absent-as-zero": QT_TRANSLATE_NOOP(
        "engine",
        "The table leaves out {count:# period|# periods}. In this kind of table that means no cases, so {count:it is "
        "a zero|they are zeros}.",
    ),
    "rows-without-date": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# row has no usable date: row|# rows have no usable date, the first being row} {line}. {count:It "
        "holds|They hold} {total}, which is left out.",
    ),
    "uneven-rows": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# row has|# rows have} another number of cells than the rest{count:: row|, the first being row} "
        "{line}. Check that the values are under the right headings.",
    ),
    "rows-added-up": QT_TRANSLATE_NOOP(
        "engine",
        "Several rows on one date were added up, {count:on|on # dates from} {example}. They differ in: {columns}. "
        "Choose among those to avoid it.",
    ),
    "duplicate-dates": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# date appears more than once:|# dates appear more than once, the first being} {example}. The values "
        "were added up; check that they are not repeats.",
    ),
    "subtotals-avoided": QT_TRANSLATE_NOOP(
        "engine",
        "Under {column}, some rows are sums of others. To count each case once, rows like “{used}” were used and "
        "rows like “{left}” were not.",
    ),
    "subtotals-avoided.empty": QT_TRANSLATE_NOOP(
        "engine",
        "The rows that leave the column {column} empty are sums of the others. "
        "To count each case once, only they were used.",
    ),
    "total-differs": QT_TRANSLATE_NOOP(
        "engine",
        "The file's own total is {stated}, but the values read add up to {total}. Some may lack a date, or the file"
        " may be incomplete.",
    ),
    "total-row-missing": QT_TRANSLATE_NOOP(
        "engine", "A table of this kind ends with a Total row, and this one does not. It may be cut short."
    ),
    "partial-periods": QT_TRANSLATE_NOOP(
        "engine",
        "{dates:This period is only partly covered by the data, so its value is|These periods are only partly covered"
        " by the data, so their values are} too low: {dates}.",
    ),
    "gaps": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# period has|# periods have} no value, from {dates}. {count:It is|They are} left out, not read as "
        "zero.",
    ),
    "irregular-dates": QT_TRANSLATE_NOOP(
        "engine", "{dates:This date is|These dates are} not a whole number of periods after the one before: {dates}."
    ),
    "negative-counts": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# value is|# values are} negative, on {dates}. Such values are usually corrections, and were kept as "
        "they are.",
    ),
    "cumulative-falls": QT_TRANSLATE_NOOP(
        "engine",
        "The running total falls {count:once|# times}, on {dates}. Such falls are usually corrections, and were kept "
        "as they are.",
    ),
    "last-period-incomplete": QT_TRANSLATE_NOOP(
        "engine",
        "The last period, {date}, adds {value}, against about {usual} in those before. It may be incomplete: "
        "consider excluding it.",
    ),
    "outlying-dates": QT_TRANSLATE_NOOP(
        "engine", "{count:# date lies|# dates lie} far outside the rest ({dates}), and may be mistyped."
    ),
    "strays-excluded": QT_TRANSLATE_NOOP(
        "engine",
        "Points far outside the other dates are excluded from fits. You can include them again in the table of values.",
    ),
    "update-overrides": QT_TRANSLATE_NOOP(
        "engine", "The file now has other values where you had made corrections, and its values are used: {dates}."
    ),
    "update-excluded": QT_TRANSLATE_NOOP(
        "engine",
        "{dates:This point is new or revised, but is|These points are new or revised, but are} excluded from fits: "
        "{dates}.",
    ),
    "update-keeps": QT_TRANSLATE_NOOP(
        "engine", "{count:# point|# points} from outside the dates of the newer file {count:is|are} kept."
    ),
    "year-turns": QT_TRANSLATE_NOOP(
        "engine",
        "The weeks or months start again part-way, so they were taken to run from {year} into {last:year}. If they are "
        "all of one year, sort them by time first.",
    ),
    "footer-skipped": QT_TRANSLATE_NOOP(
        "engine",
        "{known:This row under the table has no date, and was|These rows under the table have no date, and were} left"
        " out: {known}.",
    ),
    "columns-skipped": QT_TRANSLATE_NOOP(
        "engine",
        "{known:This column was left out, because its heading could not be read as a time|These columns were left "
        "out, because their headings could not be read as times}: {known}.",
    ),
    "parts-missing": QT_TRANSLATE_NOOP(
        "engine",
        "Fewer rows were added up than before {count:on|on # dates from} {example}. {count:Its sum|Their sums} may be"
        " too low.",
    ),
    "total-dated-early": QT_TRANSLATE_NOOP(
        "engine",
        "Each running total is dated by the first day of its week or month, though it was reached at the end, so a "
        "fitted curve comes that much too early. Daily totals do not have this shift.",
    ),
    "thousands-lost": QT_TRANSLATE_NOOP(
        "engine",
        "{column} has small decimals such as {value} among whole numbers in the hundreds. A spreadsheet may have "
        "taken a thousands mark for a decimal one: check them against the original.",
    ),
    "labels-left-blank": QT_TRANSLATE_NOOP(
        "engine",
        "The rows under the chosen one leave {column} empty, and were not used. If its label is meant for them too,"
        " fill it down in the file, or choose the rows by another column.",
    ),
    "reported-guessed": QT_TRANSLATE_NOOP(
        "engine",
        "Each row was taken as the cases added on its date under {column}. If rows repeat the total so far, keep only"
        " the latest of each period in the file.",
    ),
}
