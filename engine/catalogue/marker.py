"""Marks text for translation."""


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:
    """Qt's `lupdate` collects the texts passed to a function of this name. The engine itself needs no Qt."""
    return text
