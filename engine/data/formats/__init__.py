"""The first two stages: a file's bytes, and its cells as text. A format is told by content, never by name."""
