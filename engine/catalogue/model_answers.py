"""The answers about a model: what it does, how it fits, whether memory helps, and its scenarios."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "course.grows": QT_TRANSLATE_NOOP("engine", "An outbreak grows (R0 = {r0}), and peaks {when} at {height}."),
    "course.grows-on": QT_TRANSLATE_NOOP(
        "engine", "An outbreak grows (R0 = {r0}), and has not peaked when the run ends."
    ),
    "course.can-grow": QT_TRANSLATE_NOOP("engine", "An outbreak could grow (R0 = {r0}), but this curve only falls."),
    "course.dies": QT_TRANSLATE_NOOP(
        "engine", "The infection dies out (R0 = {r0}): each case causes fewer than one more."
    ),
    "course.balanced": QT_TRANSLATE_NOOP("engine", "The infection neither grows nor dies out at first (R0 = 1)."),
    "course.starts-low": QT_TRANSLATE_NOOP(
        "engine", "At the start it cannot spread (R0 = {r0}), but it peaks {when} at {height}."
    ),
    "course.peaks": QT_TRANSLATE_NOOP("engine", "The curve peaks {when} at {height}."),
    "course.rises": QT_TRANSLATE_NOOP("engine", "The curve of {name:lower} rises until the run ends."),
    "course.falls": QT_TRANSLATE_NOOP("engine", "The curve of {name:lower} is highest at the start."),
    "course.over-time": QT_TRANSLATE_NOOP("engine", "In this model, each case causes {rt} more where the counts end."),
    "course.over-time-only": QT_TRANSLATE_NOOP(
        "engine", "A parameter of this model follows the counts over time, so there is no single R0."
    ),
    "course.highest": QT_TRANSLATE_NOOP("engine", "The curve is highest {when}, at {height}."),
    "course.withheld": QT_TRANSLATE_NOOP("engine", "Not to be quoted."),
    "course.poor": QT_TRANSLATE_NOOP(
        "engine", "The curve does not follow the counts, so R0 and the peak are withheld."
    ),
    "course.impossible": QT_TRANSLATE_NOOP(
        "engine", "Its periods are not the disease's, so R0 and the peak are withheld."
    ),
    "course.doubling": QT_TRANSLATE_NOOP("engine", "At first it doubles every {length}."),
    "course.ends": QT_TRANSLATE_NOOP("engine", "It ends {when}."),
    "course.returns": QT_TRANSLATE_NOOP("engine", "It ends {when}, but comes back."),
    "course.size": QT_TRANSLATE_NOOP("engine", "In all: {amount}."),
    "course.size-so-far": QT_TRANSLATE_NOOP("engine", "By the end of the run: {amount}."),
    "course.infected": QT_TRANSLATE_NOOP("engine", "infected"),
    "course.own-figure": QT_TRANSLATE_NOOP(
        "engine",
        "That is the model's own figure. The Rt under Situation comes from the counts alone, so the two "
        "differ somewhat.",
    ),
    "course.flat": QT_TRANSLATE_NOOP("engine", "The curve of {name:lower} stays level throughout the run."),
    "figure.r0": QT_TRANSLATE_NOOP("engine", "R0"),
    "figure.r0-about": QT_TRANSLATE_NOOP(
        "engine", "How many people one case infects when nobody is immune. Above 1, an outbreak can grow."
    ),
    "figure.r0-grows": QT_TRANSLATE_NOOP("engine", "an outbreak can grow"),
    "figure.r0-shrinks": QT_TRANSLATE_NOOP("engine", "no outbreak can grow"),
    "figure.herd": QT_TRANSLATE_NOOP("engine", "Herd immunity"),
    "figure.herd-about": QT_TRANSLATE_NOOP(
        "engine", "The share of people to immunise, evenly and fully, that brings R0 down to 1."
    ),
    "figure.doubling": QT_TRANSLATE_NOOP("engine", "Doubling time"),
    "figure.doubling-about": QT_TRANSLATE_NOOP("engine", "How long cases take to double while they are still few."),
    "figure.peak": QT_TRANSLATE_NOOP("engine", "Peak"),
    "figure.peak-about": QT_TRANSLATE_NOOP("engine", "When the watched curve is highest within the run."),
    "figure.height": QT_TRANSLATE_NOOP("engine", "Peak height"),
    "figure.height-about": QT_TRANSLATE_NOOP("engine", "The watched curve's value at its peak."),
    "figure.end": QT_TRANSLATE_NOOP("engine", "End"),
    "figure.end-about": QT_TRANSLATE_NOOP(
        "engine", "When the watched curve first falls below {threshold}, after its peak."
    ),
    "figure.size": QT_TRANSLATE_NOOP("engine", "Final size"),
    "figure.size-about": QT_TRANSLATE_NOOP(
        "engine", "The running total, or the number ever infected, when the run ends."
    ),
    "figure.withheld": QT_TRANSLATE_NOOP("engine", "withheld"),
    "figure.meaningless": QT_TRANSLATE_NOOP("engine", "does not apply"),
    "figure.not-needed": QT_TRANSLATE_NOOP("engine", "not needed"),
    "figure.out-of-reach": QT_TRANSLATE_NOOP("engine", "out of reach"),
    "figure.not-growing": QT_TRANSLATE_NOOP("engine", "not growing"),
    "figure.not-reached": QT_TRANSLATE_NOOP("engine", "not within the run"),
    "figure.at-start": QT_TRANSLATE_NOOP("engine", "at the start"),
    "figure.never-above": QT_TRANSLATE_NOOP("engine", "never above {threshold}"),
    "figure.returns": QT_TRANSLATE_NOOP("engine", "but it comes back"),
    "figure.so-far": QT_TRANSLATE_NOOP("engine", "{name:lower}, so far"),
    "figure.name": QT_TRANSLATE_NOOP("engine", "{name:lower}"),
    "figure.r-now": QT_TRANSLATE_NOOP("engine", "Effective R"),
    "figure.r-now-when": QT_TRANSLATE_NOOP("engine", "at the end of the data"),
    "figure.r-now-about": QT_TRANSLATE_NOOP(
        "engine", "How many people one case infects in this model, where the counts end."
    ),
    "figure.past-peak": QT_TRANSLATE_NOOP("engine", "Highest count"),
    "figure.past-peak-about": QT_TRANSLATE_NOOP(
        "engine", "The highest count that was reported since the model starts."
    ),
    "figure.reported": QT_TRANSLATE_NOOP("engine", "Reported so far"),
    "figure.reported-about": QT_TRANSLATE_NOOP(
        "engine", "The sum of the counts that were reported since the model starts."
    ),
    "figure.since": QT_TRANSLATE_NOOP("engine", "since {day}"),
    "figure.what-if": QT_TRANSLATE_NOOP("engine", "a what-if, not a forecast"),
    "match.no-data": QT_TRANSLATE_NOOP("engine", "Nothing to fit to."),
    "match.no-data-sentence": QT_TRANSLATE_NOOP("engine", "Open counts, and match them to a curve of the model."),
    "match.unfitted": QT_TRANSLATE_NOOP("engine", "Not fitted yet."),
    "match.unfitted-sentence": QT_TRANSLATE_NOOP(
        "engine", "At these values the curve is off by {percent}% of the counts."
    ),
    "match.unmeasured": QT_TRANSLATE_NOOP("engine", "The counts are all zero, so its misses have no scale."),
    "match.good": QT_TRANSLATE_NOOP("engine", "A close fit."),
    "match.fair": QT_TRANSLATE_NOOP("engine", "A fair fit."),
    "match.noisy": QT_TRANSLATE_NOOP("engine", "A fair fit to noisy counts."),
    "match.patterned": QT_TRANSLATE_NOOP("engine", "A fit with a pattern of misses."),
    "match.poor": QT_TRANSLATE_NOOP("engine", "A poor fit."),
    "match.stopped": QT_TRANSLATE_NOOP("engine", "Stopped early."),
    "match.doubtful": QT_TRANSLATE_NOOP("engine", "Doubtful values."),
    "match.sentence": QT_TRANSLATE_NOOP("engine", "The curve is off by {percent}% of the counts."),
    "match.worst": QT_TRANSLATE_NOOP("engine", "That is for {name:lower}, the series that it follows least well."),
    "match.rises": QT_TRANSLATE_NOOP("engine", "A running total is judged by its rise in each period."),
    "match.no-intervals": QT_TRANSLATE_NOOP(
        "engine", "{count:# value was|# values were} estimated. How sure they are is not known yet."
    ),
    "match.over-time": QT_TRANSLATE_NOOP("engine", "Estimated over time: {names}."),
    "match.open": QT_TRANSLATE_NOOP(
        "engine", "The data do not pin down {names}: {names:its interval is|their intervals are} open."
    ),
    "match.widest": QT_TRANSLATE_NOOP(
        "engine", "The least sure value is {name}: {value}, with a 95% interval of {low} to {high}."
    ),
    "match.only": QT_TRANSLATE_NOOP(
        "engine", "The estimate of {name} is {value}, with a 95% interval of {low} to {high}."
    ),
    "swept.failed": QT_TRANSLATE_NOOP("engine", "No value of {name} gave a fit."),
    "swept.one": QT_TRANSLATE_NOOP(
        "engine", "Only {name} = {value} gave a fit, so there is nothing to compare it with."
    ),
    "swept.flat": QT_TRANSLATE_NOOP("engine", "Every value of {name} fits about equally well: the data do not choose."),
    "swept.best": QT_TRANSLATE_NOOP("engine", "Of {count} values, {name} = {value} fits best."),
    "swept.at-end": QT_TRANSLATE_NOOP(
        "engine", "That is at the end of the values tried, so a better one may lie beyond."
    ),
    "swept.r0": QT_TRANSLATE_NOOP("engine", "Across them, R0 runs from {low} to {high}."),
    "swept.some-failed": QT_TRANSLATE_NOOP("engine", "{count:# value|# values} gave no fit."),
    "waves.good": QT_TRANSLATE_NOOP("engine", "The model follows {count:the single wave|each of the # waves}."),
    "waves.poor": QT_TRANSLATE_NOOP("engine", "The model misses {count:# wave|# waves} of {total}."),
    "waves.misses": QT_TRANSLATE_NOOP("engine", "Wave by wave, the curve is off by {known} of the counts."),
    "waves.which": QT_TRANSLATE_NOOP("engine", "{known:Wave # is|Waves # are} fitted poorly."),
    "bands.r0": QT_TRANSLATE_NOOP("engine", "R0 is {value}, and probably between {low} and {high}."),
    "bands.height": QT_TRANSLATE_NOOP("engine", "The peak's height is {value}, and probably between {low} and {high}."),
    "bands.size": QT_TRANSLATE_NOOP("engine", "The final size is {value}, and probably between {low} and {high}."),
    "bands.curves": QT_TRANSLATE_NOOP("engine", "The bands show where the fitted curve probably lies."),
    "bands.about": QT_TRANSLATE_NOOP("engine", "These are 95% intervals. They hold only if the model is right."),
    "memory.no": QT_TRANSLATE_NOOP("engine", "Memory does not help."),
    "memory.perhaps": QT_TRANSLATE_NOOP("engine", "Memory may help."),
    "memory.yes": QT_TRANSLATE_NOOP("engine", "Memory helps."),
    "memory.unknown": QT_TRANSLATE_NOOP("engine", "No fair comparison."),
    "memory-unsupported.brief": QT_TRANSLATE_NOOP("engine", "It does not improve the fit enough to matter."),
    "memory-supported.brief": QT_TRANSLATE_NOOP("engine", "The {name} model fits somewhat more closely."),
    "memory-supported.strongly.brief": QT_TRANSLATE_NOOP(
        "engine", "The {name} model fits these counts clearly better."
    ),
    "memory-supported.patterned.brief": QT_TRANSLATE_NOOP(
        "engine", "The {name} model leads, but it too misses the data in a pattern."
    ),
    "memory-supported.spoiled.brief": QT_TRANSLATE_NOOP("engine", "The {name} model fits more closely, but {fault}."),
    "memory-supported.apart.brief": QT_TRANSLATE_NOOP(
        "engine", "The {name} model fits more closely, but projects a very different course."
    ),
    "cannot-judge.few-points.brief": QT_TRANSLATE_NOOP("engine", "There are too few points to rank these models."),
    "cannot-judge.cumulative.brief": QT_TRANSLATE_NOOP("engine", "Running totals cannot rank models. New counts can."),
    "cannot-judge.noise.brief": QT_TRANSLATE_NOOP(
        "engine", "The counts do not scatter as the fit assumes, so no ranking is fair."
    ),
    "memory.aicc": QT_TRANSLATE_NOOP(
        "engine",
        "AICc is a model's error plus a price for each fitted parameter. A lead under 2 means nothing, and one over "
        "10 is clear.",
    ),
    "memory.distrusted": QT_TRANSLATE_NOOP("engine", "Memory cannot be trusted here."),
    "memory.winner-distrusted": QT_TRANSLATE_NOOP("engine", "The leader cannot be trusted."),
    "memory.fault-impossible": QT_TRANSLATE_NOOP("engine", "gives impossible counts"),
    "memory.fault-poor": QT_TRANSLATE_NOOP("engine", "still misses the counts"),
    "memory.fault-bound": QT_TRANSLATE_NOOP("engine", "a value is at its bound"),
    "memory.fault-other": QT_TRANSLATE_NOOP("engine", "its fit is in doubt"),
    "memory.about": QT_TRANSLATE_NOOP(
        "engine", "With memory, the past of an outbreak also drives its course, and not only its present."
    ),
    "memory.try-it": QT_TRANSLATE_NOOP(
        "engine",
        "A closer fit is not a better forecast: compare the curves beyond the data before you choose it under Model.",
    ),
    "memory.do-without": QT_TRANSLATE_NOOP("engine", "Use the classical model, which has none."),
    "memory.mend-first": QT_TRANSLATE_NOOP(
        "engine", "Use the classical model, unless the warning below can be mended."
    ),
    "memory.apart": QT_TRANSLATE_NOOP("engine", "Beyond the data it reaches {value}, and the classical model {other}."),
    "acting.averts": QT_TRANSLATE_NOOP("engine", "“{name}” averts about {amount} ({percent}%)."),
    "acting.averts-most": QT_TRANSLATE_NOOP("engine", "“{name}” averts the most: about {amount} ({percent}%)."),
    "acting.adds": QT_TRANSLATE_NOOP("engine", "“{name}” adds about {amount} ({percent}%)."),
    "acting.nothing": QT_TRANSLATE_NOOP("engine", "No scenario lowers the total of {name:lower}."),
    "acting.lowers": QT_TRANSLATE_NOOP("engine", "“{name}” lowers the peak most: from {before} to {height}."),
    "acting.no-gain": QT_TRANSLATE_NOOP("engine", "No scenario lowers the peak within the run."),
    "acting.range": QT_TRANSLATE_NOOP("engine", "Probably between {low} and {high} (95% interval)."),
    "acting.capacity": QT_TRANSLATE_NOOP("engine", "Over capacity for {length}, against {before} with no action."),
    "acting.within-capacity": QT_TRANSLATE_NOOP(
        "engine", "It stays within capacity, against {before} over it with no action."
    ),
    "acting.base-over": QT_TRANSLATE_NOOP("engine", "Over capacity for {length}."),
    "acting.never-over": QT_TRANSLATE_NOOP("engine", "Capacity is not exceeded."),
    "acting.counted": QT_TRANSLATE_NOOP("engine", "Counted {when}."),
    "acting.base-peaks": QT_TRANSLATE_NOOP("engine", "With no action, it peaks {when} at {height}."),
    "acting.base-rises": QT_TRANSLATE_NOOP("engine", "With no action, it has not peaked when the run ends."),
    "acting.base-falls": QT_TRANSLATE_NOOP("engine", "With no action, it rises no higher than it starts: {height}."),
    "acting.add-one": QT_TRANSLATE_NOOP("engine", "Add a scenario to see what acting would change."),
    "acting.withheld": QT_TRANSLATE_NOOP("engine", "Not to be relied on."),
    "acting.withheld-sentence": QT_TRANSLATE_NOOP(
        "engine", "The model does not describe these counts. Mend its fit first."
    ),
    "acting.base-likely-peaks": QT_TRANSLATE_NOOP("engine", "With no action, it most likely peaks {when} at {height}."),
    "acting.base-likely-falls": QT_TRANSLATE_NOOP(
        "engine", "With no action, it most likely falls from {height}, but may reach {high}."
    ),
    "acting.may-reach": QT_TRANSLATE_NOOP("engine", "It may reach {high} (95% interval)."),
    "acting.likely-within": QT_TRANSLATE_NOOP("engine", "Most likely within capacity, but up to {longest} over it."),
    "acting.likely-over": QT_TRANSLATE_NOOP("engine", "Most likely over capacity for {length}, but up to {longest}."),
    "acting.against": QT_TRANSLATE_NOOP("engine", "With no action: {before} over it."),
    "acting.against-up-to": QT_TRANSLATE_NOOP("engine", "With no action: {before} over it, but up to {longest}."),
    "acting.passed-over": QT_TRANSLATE_NOOP(
        "engine",
        "{names:“#” seems to do better, but is|# seem to do better, but are} passed over because of a warning.",
    ),
    "tornado.most": QT_TRANSLATE_NOOP("engine", "The result depends most on {name}."),
    "tornado.none": QT_TRANSLATE_NOOP("engine", "No parameter moves this result."),
    "tornado.range": QT_TRANSLATE_NOOP(
        "engine", "Changed from {low} to {high}, it moves the result from {before} to {after}."
    ),
    "tornado.values": QT_TRANSLATE_NOOP("engine", "It was changed from {low} to {high}."),
    "tornado.next": QT_TRANSLATE_NOOP("engine", "Next {names:comes #|come #}."),
    "tornado.about": QT_TRANSLATE_NOOP("engine", "Each parameter was changed alone, and nothing was fitted again."),
    "parameter-meaning": QT_TRANSLATE_NOOP("engine", "{meaning:lower} ({name})"),
    "best-model.spoiled.brief": QT_TRANSLATE_NOOP("engine", "{name:capital} fits most closely, but {fault}."),
}
