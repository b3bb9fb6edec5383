"""Messages about solving."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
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
        "{name} falls below zero at {when} and reaches {lowest}. A delayed outflow can remove people who have already"
        " left. Try a shorter lag.",
    ),
    "total-falls": QT_TRANSLATE_NOOP(
        "engine",
        "{name} is used as a running total, but it falls from {high} to {low} after {when}. Check that it only ever"
        " gains.",
    ),
    "total-falls.fractional": QT_TRANSLATE_NOOP(
        "engine",
        "The running total {name} falls from {high} to {low} after {when}. With an order below 1 a total slowly "
        "forgets its past, which real counts never do. Figures leave out its fall. A total without memory "
        "cannot fall, but may count too many.",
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
    "in-overlay.none": QT_TRANSLATE_NOOP("engine", "Classical overlay: {text}"),
    "in-overlay.fractional": QT_TRANSLATE_NOOP("engine", "Fractional overlay: {text}"),
    "in-overlay.delay": QT_TRANSLATE_NOOP("engine", "Delayed overlay: {text}"),
    "in-overlay.both": QT_TRANSLATE_NOOP("engine", "Fractional and delayed overlay: {text}"),
    "no-calendar": QT_TRANSLATE_NOOP(
        "engine",
        "The project has no calendar, so a date means nothing yet. Give the run a start date, open dated counts, or"
        " write a number.",
    ),
    "no-such-table": QT_TRANSLATE_NOOP(
        "engine", "The project has no table {name}. To import one, make a parameter vary in time."
    ),
    "table-too-short": QT_TRANSLATE_NOOP(
        "engine", "The table {name} has {count:# value|# values}, and this needs at least {needed}."
    ),
    "table-too-long": QT_TRANSLATE_NOOP("engine", "The table {name} has more than the limit of {limit} values."),
    "times-out-of-order": QT_TRANSLATE_NOOP(
        "engine", "These times are not in rising order, so a later entry hides an earlier one. Put them in order."
    ),
    "trend-extrapolated": QT_TRANSLATE_NOOP(
        "engine",
        "The trend of {name} is carried beyond its table, which runs from {first} to {last}. Outside those times "
        "nothing supports it, and a polynomial can go anywhere: check its curve under the plot.",
    ),
    "table-exceeded": QT_TRANSLATE_NOOP(
        "engine",
        "The run goes beyond the table {name}, which runs from {first} to {last}. Outside those times its nearest "
        "value is used.",
    ),
    "leaves-bounds.lower": QT_TRANSLATE_NOOP(
        "engine",
        "{name} goes below its lower bound, {bound}, at {when} and reaches {extreme}. From then on the curves rest "
        "on a value that was ruled out.",
    ),
    "leaves-bounds.upper": QT_TRANSLATE_NOOP(
        "engine",
        "{name} goes above its upper bound, {bound}, at {when} and reaches {extreme}. From then on the curves rest "
        "on a value that was ruled out.",
    ),
    "total-of-another-order": QT_TRANSLATE_NOOP(
        "engine",
        "The total {name} has another order than the compartments, so it is not the number of people who left them,"
        " and may even pass the population. Read its shape, not its level.",
    ),
    "total-of-another-order.beyond": QT_TRANSLATE_NOOP(
        "engine",
        "The total {name} reaches {total} in a population of {population}. It has another order than the "
        "compartments, so it is not the number of people who left them. Read its shape, not its level.",
    ),
    "flow-reverses.memory": QT_TRANSLATE_NOOP(
        "engine",
        "Nothing leaves {name}, yet it falls from {high} to {low} after {when}. Fractional memory slowly undoes "
        "past flows, which does not happen to real people.",
    ),
    "flow-reverses.much": QT_TRANSLATE_NOOP(
        "engine",
        "Nothing leaves {name}, yet it falls from {high} to {low} after {when}. Fractional memory slowly undoes "
        "past flows, which does not happen to real people. Do not rely on the curves from then on.",
    ),
    "flow-reverses.rate": QT_TRANSLATE_NOOP(
        "engine",
        "Nothing leaves {name}, yet it falls from {high} to {low} after {when}. A rate into it is negative: check "
        "its formula and values.",
    ),
    "flow-reverses.flow-memory": QT_TRANSLATE_NOOP(
        "engine",
        "The flow from {source} to {target} runs backwards after {when}, and takes back {amount}. Fractional memory "
        "slowly undoes past flows, which does not happen to real people.",
    ),
    "flow-reverses.flow-much": QT_TRANSLATE_NOOP(
        "engine",
        "The flow from {source} to {target} runs backwards after {when}, and takes back {amount}. Fractional memory "
        "slowly undoes past flows, which does not happen to real people. Do not rely on the curves from then on.",
    ),
    "flow-reverses.flow-rate": QT_TRANSLATE_NOOP(
        "engine",
        "The flow from {source} to {target} runs backwards after {when}, and takes back {amount}. Its rate is "
        "negative: check its formula and values.",
    ),
    "outside-the-model": QT_TRANSLATE_NOOP("engine", "outside the model"),
}
