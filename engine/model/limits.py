"""How large a model may be. Each limit is far above real use, and keeps a refusal quick."""

MAX_CHARACTERS = 200_000
MAX_TOKENS = 50_000
MAX_NESTING = 50
MAX_PAST_TIMES = 1000  # the different lags at which formulas and histories are read
MAX_NESTED_LAGS = 10
MAX_STATES = 500
