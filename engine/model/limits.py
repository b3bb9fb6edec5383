"""How large a model may be. Each limit is far above real use, and keeps a refusal quick."""

MAX_CHARACTERS = 200_000
MAX_TOKENS = 50_000
MAX_NESTING = 50
MAX_STATES = 500
