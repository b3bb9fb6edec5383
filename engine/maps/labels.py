"""A region's label taken apart, and the form in which names are compared."""

import re
from typing import NamedTuple

from engine.data.words import fold, tidy, without_indent

_CODE_AND_NAME = re.compile(r"(\d+)(?:\.0)?(?:\s*[- ]\s*([^\W\d].*))?")


class Label(NamedTuple):
    """A label such as "310620 Belo Horizonte" has both parts. Either may be empty."""

    code: str
    name: str


def parts_of(label: str) -> Label:
    """The code with which a label begins, and the rest."""
    text = tidy(without_indent(label))
    coded = _CODE_AND_NAME.fullmatch(text)
    return Label(coded[1], coded[2] or "") if coded else Label("", text)


def name_key(name: str) -> str:
    """A name without case, accents, spaces and punctuation, on which files seldom agree."""
    return re.sub(r"[\W_]+", "", fold(name))
