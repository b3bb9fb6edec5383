"""The English wording of every answer, warning and error, by key. An error says what is wrong and what to do."""

from engine.catalogue import (
    analysis,
    data,
    findings,
    fitting,
    forecasting,
    general,
    inference,
    labels,
    language,
    mends,
    model_answers,
    phrases,
    project,
    regions,
    scenarios,
    situation,
    situation_answers,
    solving,
)

_PARTS = (
    general,
    language,
    project,
    data,
    findings,
    solving,
    fitting,
    analysis,
    inference,
    scenarios,
    forecasting,
    regions,
    situation,
    labels,
    phrases,
    situation_answers,
    model_answers,
    mends,
)
TEMPLATES: dict[str, str] = {key: text for part in _PARTS for key, text in part.TEMPLATES.items()}
