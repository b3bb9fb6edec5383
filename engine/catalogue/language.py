"""Messages about model text."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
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
    "decimal-comma.thousands": QT_TRANSLATE_NOOP(
        "engine",
        "{written} can be read in two ways. Write {whole}, without a separator, or {advice} if it is a decimal number.",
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
        "The first value of lag is the name of a compartment, a total or a formula of them, as in lag(I, tau). To delay"
        " an expression, give it a name first.",
    ),
    "bad-initial.past": QT_TRANSLATE_NOOP("engine", "The values before time 0 are written history {name} = …"),
    "bad-history": QT_TRANSLATE_NOOP(
        "engine", "{name} cannot have a history. Give one to a compartment, a total or a formula of them."
    ),
    "bad-history.state": QT_TRANSLATE_NOOP(
        "engine",
        "A history can use t, parameters and formulas of those, and {name} is not known before time 0. Put a "
        "parameter in its place.",
    ),
    "model-too-large.lags": QT_TRANSLATE_NOOP(
        "engine", "The model reads more than {limit} different lags, or has lags of lags more than {depth} deep."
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
    "missing-value.empty": QT_TRANSLATE_NOOP("engine", "Write a number or a formula, on one line."),
    "no-such-date": QT_TRANSLATE_NOOP(
        "engine", "{date} is not a date. Write year-month-day, or put spaces around a minus sign."
    ),
    "no-such-date.slashes": QT_TRANSLATE_NOOP(
        "engine", "This looks like a date, but would be read as a division. Write it as year-month-day: 2024-03-31"
    ),
    "bad-lookup": QT_TRANSLATE_NOOP(
        "engine", "Write table(name) to follow a table, or trend(name, degree) with a whole degree from 1 to {limit}."
    ),
    "not-constant.time": QT_TRANSLATE_NOOP(
        "engine",
        "The times in steps and ramp can use only dates, numbers, parameters and constant formulas, and {name} "
        "changes in time.",
    ),
    "bad-name": QT_TRANSLATE_NOOP(
        "engine", "“{name}” cannot be a name. Start with a letter, and use only letters, digits and _."
    ),
    "name-taken": QT_TRANSLATE_NOOP("engine", "The name {name} is already in use. Choose another."),
    "likely-typo": QT_TRANSLATE_NOOP("engine", "{name} is read as a new parameter."),
    "unmarked-rate": QT_TRANSLATE_NOOP(
        "engine",
        "{name} looks like a rate or a mean stay but is not marked, so power scaling leaves it out. Tick Rate in the "
        "Parameters table.",
    ),
    "too-large-to-draw": QT_TRANSLATE_NOOP(
        "engine", "The diagram is drawn for up to {boxes} compartments and {arrows} flows. Edit this model in its text."
    ),
    "too-long-to-typeset": QT_TRANSLATE_NOOP(
        "engine", "These equations are too long to typeset: the limit is {limit} lines of ordinary length."
    ),
    "estimated-alone": QT_TRANSLATE_NOOP(
        "engine",
        "estimated() must stand alone, as in beta = estimated(). Give it a line of its own, and use that name here.",
    ),
}
