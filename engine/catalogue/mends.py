"""What the button beside a warning says."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "mend.choose-disease": QT_TRANSLATE_NOOP("engine", "Choose the disease…"),
    "mend.set-population": QT_TRANSLATE_NOOP("engine", "Set the population…"),
    "mend.set-day": QT_TRANSLATE_NOOP("engine", "Set the day of the data…"),
    "mend.use-closer-fit": QT_TRANSLATE_NOOP("engine", "Use the closer fit"),
    "mend.plain-totals": QT_TRANSLATE_NOOP("engine", "Count totals without memory"),
    "mend.adjust-delay": QT_TRANSLATE_NOOP("engine", "Adjust the delay…"),
    "mend.channel-rule": QT_TRANSLATE_NOOP("engine", "Choose the channel's years…"),
    "mend.update-counts": QT_TRANSLATE_NOOP("engine", "Update the counts…"),
    "mend.open-counts": QT_TRANSLATE_NOOP("engine", "Open counts…"),
    "mend.edit-values": QT_TRANSLATE_NOOP("engine", "Check the values…"),
    "mend.change-kind": QT_TRANSLATE_NOOP("engine", "Change what each value is…"),
    "mend.use-new-counts": QT_TRANSLATE_NOOP("engine", "Use new counts"),
    "mend.use-negative-binomial": QT_TRANSLATE_NOOP("engine", "Allow for more scatter"),
    "mend.fit": QT_TRANSLATE_NOOP("engine", "Fit the model"),
    "mend.fit-window": QT_TRANSLATE_NOOP("engine", "Choose the dates to fit…"),
    "mend.use-season-model": QT_TRANSLATE_NOOP("engine", "Use the season's model"),
    "mend.estimate-over-time": QT_TRANSLATE_NOOP("engine", "Let transmission vary in time"),
    "mend.hold-disease-periods": QT_TRANSLATE_NOOP("engine", "Use the disease's periods"),
    "mend.widen-bound": QT_TRANSLATE_NOOP("engine", "Widen the bound of {name}"),
    "mend.hold-parameter": QT_TRANSLATE_NOOP("engine", "Hold {name} at its value"),
    "mend.automatic-step": QT_TRANSLATE_NOOP("engine", "Use the automatic step"),
    "mend.longer-run": QT_TRANSLATE_NOOP("engine", "Project twice as far"),
    "mend.edit-model": QT_TRANSLATE_NOOP("engine", "Edit the equations"),
    "mend.choose-model": QT_TRANSLATE_NOOP("engine", "Choose another model…"),
    "mend.choose-infected": QT_TRANSLATE_NOOP("engine", "Choose the infected…"),
    "mend.edit-parameters": QT_TRANSLATE_NOOP("engine", "Edit the parameters"),
    "mend.edit-scenarios": QT_TRANSLATE_NOOP("engine", "Edit the scenarios"),
    "mend.use-probable": QT_TRANSLATE_NOOP("engine", "Count probable cases"),
}
