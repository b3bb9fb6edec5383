"""The English wording of every error and warning, by key. Each says what is wrong and what to do."""


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:
    """Qt's `lupdate` collects the texts passed to a function of this name. The engine itself needs no Qt."""
    return text


TEMPLATES = {
    "at-place": QT_TRANSLATE_NOOP("engine", "Line {line}, column {column}: {text}"),
    "did-you-mean": QT_TRANSLATE_NOOP("engine", "Did you mean {guess}?"),
    # Files
    "cannot-read": QT_TRANSLATE_NOOP("engine", "{path} cannot be read: {reason}."),
    "cannot-read.missing": QT_TRANSLATE_NOOP("engine", "There is no file {path}. Check its name and folder."),
    "cannot-read.folder": QT_TRANSLATE_NOOP("engine", "{path} is a folder. Choose a file."),
    "file-too-large": QT_TRANSLATE_NOOP("engine", "{path} is larger than the limit of {limit} MB."),
    "cannot-write": QT_TRANSLATE_NOOP("engine", "{path} cannot be written: {reason}. Try another folder or name."),
    "cannot-write.not-a-file": QT_TRANSLATE_NOOP("engine", "{path} is not an ordinary file. Choose another name."),
    "cannot-write.no-folder": QT_TRANSLATE_NOOP(
        "engine", "The folder of {path} does not exist. Choose another folder."
    ),
    "cannot-write.locked": QT_TRANSLATE_NOOP(
        "engine", "{path} is read-only or open in another program. Close it there, or choose another folder or name."
    ),
    "cannot-write.full": QT_TRANSLATE_NOOP(
        "engine", "There is no room on the disk for {path}. Free some space, or choose another disk."
    ),
    # Model text
    "empty-model": QT_TRANSLATE_NOOP(
        "engine", "The model has no compartments yet. Start with a flow, such as S -> I: beta * S * I / N"
    ),
    "model-too-large.characters": QT_TRANSLATE_NOOP(
        "engine", "The model is longer than the limit of {limit} characters."
    ),
    "model-too-large.tokens": QT_TRANSLATE_NOOP(
        "engine", "The model has more than the limit of {limit} names, numbers and signs."
    ),
    "model-too-large.nesting": QT_TRANSLATE_NOOP(
        "engine",
        "Brackets, signs and powers are nested more than {limit} deep. Give the inner parts names of their own.",
    ),
    "model-too-large.states": QT_TRANSLATE_NOOP(
        "engine", "The model has {count} compartments and totals; the limit is {limit}."
    ),
    "unexpected-character": QT_TRANSLATE_NOOP(
        "engine", "The character {character} has no meaning in a model. Remove it, or put # before a comment."
    ),
    "unexpected-character.bracket": QT_TRANSLATE_NOOP("engine", "Use round brackets ( ) in place of {character}."),
    "unexpected-sign": QT_TRANSLATE_NOOP(
        "engine", "The sign {sign} does not belong here. Write one statement on each line."
    ),
    "unexpected-sign.equals": QT_TRANSLATE_NOOP(
        "engine", "A second = does not belong here. Write one statement on each line, and == to compare two values."
    ),
    "bad-statement": QT_TRANSLATE_NOOP(
        "engine",
        "This is no statement of a model. Write a flow (S -> I: rate), an equation (dI/dt = …), a formula (N = …) "
        "or an initial value (I(0) = …).",
    ),
    "bad-flow": QT_TRANSLATE_NOOP(
        "engine",
        "A flow is written S -> I: rate, with a colon before the rate. Leave out one end for a birth or an exit.",
    ),
    "bad-total": QT_TRANSLATE_NOOP("engine", "A running total is written with a colon, as in total cases: sigma * E"),
    "bad-initial": QT_TRANSLATE_NOOP(
        "engine", "An initial value is written {name}(0) = …, and a formula of time simply {name} = …"
    ),
    "number-too-large": QT_TRANSLATE_NOOP("engine", "The number {number} is too large."),
    "missing-value": QT_TRANSLATE_NOOP("engine", "A number or a name is missing before {sign}"),
    "missing-value.at-end": QT_TRANSLATE_NOOP("engine", "A number or a name is missing after {sign}"),
    "missing-operator": QT_TRANSLATE_NOOP(
        "engine", "An operator is missing between {left} and {right}. To multiply, write {left} * {right}"
    ),
    "unclosed-bracket": QT_TRANSLATE_NOOP("engine", "This bracket is never closed. Add a ) where its content ends."),
    "unopened-bracket": QT_TRANSLATE_NOOP("engine", "This bracket closes nothing. Remove it, or add a ( before it."),
    "decimal-comma": QT_TRANSLATE_NOOP(
        "engine",
        "In equations the decimal mark is a point, and thousands are not separated: write {advice} if {written} is "
        "a decimal number. Between two values, put a space after the comma.",
    ),
    "unknown-function": QT_TRANSLATE_NOOP("engine", "There is no function {name}. To multiply, write {name} * (…)."),
    "wrong-arguments": QT_TRANSLATE_NOOP("engine", "{name} is given the wrong number of values. It is written {usage}"),
    "flow-to-itself": QT_TRANSLATE_NOOP(
        "engine", "This flow leaves {name} and enters {name} again. Change one of its ends."
    ),
    "reserved-name": QT_TRANSLATE_NOOP(
        "engine", "The name {name} is taken: t is the time and pi is 3.14159… Choose another name."
    ),
    "defined-twice": QT_TRANSLATE_NOOP(
        "engine", "{name} is already defined on line {first}. Remove one of the two, or use another name."
    ),
    "defined-twice.flow-and-equation": QT_TRANSLATE_NOOP(
        "engine",
        "{name} has both a flow and an equation of its own (see line {first}). Use only flows or only the equation.",
    ),
    "not-a-state": QT_TRANSLATE_NOOP(
        "engine", "{name} is neither a compartment nor a total. Give it a flow or an equation first."
    ),
    "circular-formula": QT_TRANSLATE_NOOP(
        "engine", "These formulas depend on each other in a circle: {circle}. Write one of them without the others."
    ),
    "lag-needs-state": QT_TRANSLATE_NOOP(
        "engine",
        "The first value of lag is the name of a compartment or total, as in lag(I, tau). Delay each compartment on"
        " its own.",
    ),
    "not-constant.initial": QT_TRANSLATE_NOOP(
        "engine",
        "An initial value can use only parameters and constant formulas, and {name} changes in time. Put a "
        "parameter in its place.",
    ),
    "not-constant.order": QT_TRANSLATE_NOOP(
        "engine", "An order can use only parameters and constant formulas, and {name} changes in time."
    ),
    "not-constant.lag": QT_TRANSLATE_NOOP(
        "engine", "The length of a lag can use only parameters and constant formulas, and {name} changes in time."
    ),
    # Project
    "not-a-project": QT_TRANSLATE_NOOP("engine", "{path} is damaged or is not a FracEpi project: {reason}."),
    "not-a-project.encoding": QT_TRANSLATE_NOOP(
        "engine", "{path} is not a FracEpi project, or was not saved as UTF-8 text."
    ),
    "not-a-project.format": QT_TRANSLATE_NOOP(
        "engine", "{path} is not a FracEpi project: it lacks a line such as format = 1 at the top."
    ),
    "newer-format": QT_TRANSLATE_NOOP(
        "engine",
        "{path} was saved by a newer FracEpi (format {found}; this one reads up to {known}). Update FracEpi to open"
        " it.",
    ),
    "project-too-large": QT_TRANSLATE_NOOP(
        "engine", "The project would be larger than the limit of {limit} MB. Remove a series."
    ),
    "unknown-setting": QT_TRANSLATE_NOOP(
        "engine", "The project has a setting {key} that FracEpi does not know. Correct or remove it."
    ),
    "missing-setting": QT_TRANSLATE_NOOP("engine", "The project lacks the setting {key}. Add it."),
    "bad-setting.table": QT_TRANSLATE_NOOP("engine", "{key} must be a table of settings."),
    "bad-setting.list": QT_TRANSLATE_NOOP("engine", "{key} must be a list, not {value}."),
    "bad-setting.text": QT_TRANSLATE_NOOP("engine", "{key} must be text in quotation marks, not {value}."),
    "bad-setting.flag": QT_TRANSLATE_NOOP("engine", "{key} must be true or false, not {value}."),
    "bad-setting.choice": QT_TRANSLATE_NOOP("engine", "{key} cannot be {value}. Choose from: {known}."),
    "bad-setting.number": QT_TRANSLATE_NOOP("engine", "{key} must be a finite number, not {value}."),
    "bad-setting.positive": QT_TRANSLATE_NOOP("engine", "{key} must be above 0, not {value}."),
    "bad-setting.whole": QT_TRANSLATE_NOOP("engine", "{key} must be a whole number, 0 or more, not {value}."),
    "bad-setting.date": QT_TRANSLATE_NOOP(
        "engine", "{key} must be a date such as 2024-03-31, or a number, not {value}."
    ),
    "bad-setting.where": QT_TRANSLATE_NOOP("engine", '{key} must pair columns with values, as in ["state=SP"].'),
    "bad-setting.series": QT_TRANSLATE_NOOP(
        "engine",
        "{key} must have one value for each of its times, and the times must be all dates or all numbers, in rising"
        " order.",
    ),
    "no-such-parameter": QT_TRANSLATE_NOOP("engine", "There is no parameter {name}. The project has: {known}."),
    "no-such-data": QT_TRANSLATE_NOOP("engine", "There is no series {name} in the project."),
    "data-twice": QT_TRANSLATE_NOOP("engine", "Two series are called {name}. Rename one."),
    "mixed-clocks": QT_TRANSLATE_NOOP(
        "engine",
        "The project mixes dates with plain numbers as time. The series, the start and the fit's window must all "
        "use the same.",
    ),
    # Data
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
    # Solving
    "no-value": QT_TRANSLATE_NOOP("engine", "The parameter {name} has no value. Add it to the project's parameters."),
    "no-order": QT_TRANSLATE_NOOP(
        "engine", "Fractional memory needs an order. Add a parameter such as alpha, and name it as the model's order."
    ),
    "no-time-scale": QT_TRANSLATE_NOOP(
        "engine",
        "Scaling by tau needs a time scale. Add a parameter such as tau, and name it as the model's time_scale.",
    ),
    "not-a-parameter": QT_TRANSLATE_NOOP(
        "engine",
        "{name} is the model's order or time scale, so the equations cannot define it too. Use another name there.",
    ),
    "order-added": QT_TRANSLATE_NOOP(
        "engine", "The project names no order, so {name} = {value} was added. Change it with --set {name}=VALUE."
    ),
    "bad-order": QT_TRANSLATE_NOOP("engine", "The order {name} is {value}. It must be above 0 and at most 1."),
    "bad-order.own": QT_TRANSLATE_NOOP("engine", "The order of {name} is {value}. It must be above 0 and at most 1."),
    "bad-initial-value": QT_TRANSLATE_NOOP(
        "engine",
        "The initial value of {name} comes out as {value}. Look for a division by zero or the root of a negative "
        "number.",
    ),
    "negative-lag": QT_TRANSLATE_NOOP("engine", "The lag on {name} is {value}. A lag must be 0 or more."),
    "too-many-outputs": QT_TRANSLATE_NOOP(
        "engine", "The run asks for more than {limit} output times. End it earlier, or space the outputs more widely."
    ),
    "too-many-steps": QT_TRANSLATE_NOOP(
        "engine",
        "A step of {step} needs more than the limit of {limit} steps. Use a larger step, or the automatic one.",
    ),
    "undefined": QT_TRANSLATE_NOOP(
        "engine",
        "The change in {name} is undefined at {when}. Look for zero divided by zero, or the root or logarithm of a "
        "negative number.",
    ),
    "undefined.fixed-step": QT_TRANSLATE_NOOP(
        "engine",
        "The change in {name} is undefined at {when}. Try the automatic step; then look for zero divided by zero, "
        "or the root or logarithm of a negative number.",
    ),
    "blow-up": QT_TRANSLATE_NOOP(
        "engine",
        "{name} grows without limit at {when}. Check the signs and rates that drive it and look for a division by "
        "zero, or end the run earlier.",
    ),
    "blow-up.fixed-step": QT_TRANSLATE_NOOP(
        "engine",
        "{name} grows without limit at {when}. The fixed step may be too large for this model: try the automatic step.",
    ),
    "blow-up.abrupt": QT_TRANSLATE_NOOP(
        "engine",
        "{name} changes too abruptly at {when} for any step to follow. Check the signs and rates that drive it, or "
        "end the run earlier.",
    ),
    "tolerance-not-reached": QT_TRANSLATE_NOOP(
        "engine",
        "The curves may be wrong by {percent}% of their peak: even the finest step did not reach the usual {goal}%."
        " A shorter run may.",
    ),
    "step-too-coarse": QT_TRANSLATE_NOOP(
        "engine",
        "The fixed step of {step} is too coarse: halving it moves a curve by {percent}% of its peak. Use the "
        "automatic step.",
    ),
    "no-lags": QT_TRANSLATE_NOOP(
        "engine",
        "Delays are on, but the equations have no lag(…), so nothing is delayed. Write lag(I, tau) in place of an I"
        " that acts late.",
    ),
    "negative-compartment": QT_TRANSLATE_NOOP(
        "engine",
        "{name} falls below zero at {when} and reaches {lowest}. If it counts people, more are leaving it than it "
        "holds: check its outflows.",
    ),
    "negative-compartment.start": QT_TRANSLATE_NOOP(
        "engine", "{name} starts below zero. If it counts people, check its initial value."
    ),
    "negative-compartment.delay": QT_TRANSLATE_NOOP(
        "engine",
        "{name} falls below zero at {when} and reaches {lowest}. A delayed outflow can remove people who have "
        "already left. Try a shorter lag.",
    ),
    "total-falls": QT_TRANSLATE_NOOP(
        "engine",
        "{name} is used as a running total, but it falls from {high} to {low} after {when}. Check that it only ever"
        " gains.",
    ),
    "total-falls.fractional": QT_TRANSLATE_NOOP(
        "engine",
        "The running total {name} falls from {high} to {low} after {when}. With an order below 1 a total slowly "
        "forgets its past, which real counts never do. The line “order {name} = 1” makes it a true sum.",
    ),
    "formula-undefined": QT_TRANSLATE_NOOP(
        "engine", "The formula {name} has no value at {when}, so its curve has a gap. Look for a division by zero."
    ),
    "population-not-conserved": QT_TRANSLATE_NOOP(
        "engine",
        "The population is not conserved: it goes from {start} to {later} by {when}. Compartments of different "
        "orders do not pass on the same number of people. Give them one order to avoid it.",
    ),
    "population-not-conserved.flow": QT_TRANSLATE_NOOP(
        "engine",
        "The population is not conserved: {source} and {target} have different orders, so the people who leave one "
        "are not those who reach the other. Give them one order to avoid it.",
    ),
    "power-with-mixed-orders": QT_TRANSLATE_NOOP(
        "engine",
        "Rates are raised to the power {order} in every equation, so the units do not match where a compartment has"
        " another order. Scaling by tau suits mixed orders.",
    ),
    # Fitting
    "no-targets": QT_TRANSLATE_NOOP(
        "engine", "There is nothing to fit to. Add data, and match a series to a curve of the model."
    ),
    "no-such-output": QT_TRANSLATE_NOOP(
        "engine", "The series {data} is matched to {name}, which the model does not have. Match it to one of: {known}."
    ),
    "no-points": QT_TRANSLATE_NOOP(
        "engine",
        "The series {name} has no point in the fit's window. Its points run from {first} to {last}: change the "
        "window or the start.",
    ),
    "no-points.after-start": QT_TRANSLATE_NOOP("engine", "The fit's window holds no point after time 0. Widen it."),
    "nothing-to-fit": QT_TRANSLATE_NOOP(
        "engine", "No parameter that affects the data is marked for fitting. Mark at least one."
    ),
    "bad-bounds": QT_TRANSLATE_NOOP(
        "engine", "The lower bound of {name} ({low}) must be below its upper bound ({high})."
    ),
    "bad-bounds.log": QT_TRANSLATE_NOOP("engine", "{name} is on a log scale, so its value and bounds must be above 0."),
    "loss-unavailable": QT_TRANSLATE_NOOP(
        "engine", "This version of FracEpi cannot fit with the loss {loss}. Use squares."
    ),
    "fit-failed": QT_TRANSLATE_NOOP(
        "engine", "The model gave no usable curve from any start. Check its formulas, and narrow the bounds."
    ),
    "fit-stopped": QT_TRANSLATE_NOOP(
        "engine", "The fit was stopped early. These are the best values found until then, and better ones may exist."
    ),
    "too-few-points": QT_TRANSLATE_NOOP(
        "engine",
        "There are only {points} points for {free} fitted parameters, so a close fit means nothing. Fit fewer, or "
        "add data.",
    ),
    "at-bound.lower": QT_TRANSLATE_NOOP(
        "engine",
        "{name} ended on its lower bound, {bound}: the bound set it, not the data. Lower the bound if that makes "
        "sense, or fix {name}.",
    ),
    "at-bound.upper": QT_TRANSLATE_NOOP(
        "engine",
        "{name} ended on its upper bound, {bound}: the bound set it, not the data. Raise the bound if that makes "
        "sense, or fix {name}.",
    ),
    "at-bound.classical": QT_TRANSLATE_NOOP(
        "engine",
        "The order {name} ended on its upper bound, 1, which is the classical model: fractional memory does not "
        "improve this fit.",
    ),
    # Exports
    "column-observed": QT_TRANSLATE_NOOP("engine", "{name} (observed)"),
    "column-modelled": QT_TRANSLATE_NOOP("engine", "{name} (model)"),
    # Command line
    "cannot-write.is-input": QT_TRANSLATE_NOOP(
        "engine", "{path} is the project or one of its data files. Choose another name for the result."
    ),
    "not-settable": QT_TRANSLATE_NOOP(
        "engine", "{name} is defined by the equations, so it is no parameter and cannot be set."
    ),
    "no-display": QT_TRANSLATE_NOOP(
        "engine", "There is no display to open the window on. The verbs work without one: see fracepi --help."
    ),
    # Overlaid kinds of memory
    "in-overlay.none": QT_TRANSLATE_NOOP("engine", "Classical overlay: {text}"),
    "in-overlay.fractional": QT_TRANSLATE_NOOP("engine", "Fractional overlay: {text}"),
    "in-overlay.delay": QT_TRANSLATE_NOOP("engine", "Delayed overlay: {text}"),
    "in-overlay.both": QT_TRANSLATE_NOOP("engine", "Fractional and delayed overlay: {text}"),
}
