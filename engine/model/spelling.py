"""Names that look like slips of the keyboard. A slip is no error: it quietly becomes a new parameter."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator

from engine.messages import Message, note
from engine.model.checked import Model
from engine.model.symbols import GREEK
from engine.model.syntax import names_in

_LOOK_ALIKE = str.maketrans({"o": "0", "l": "1"})


def likely_typos(model: Model, settled: Collection[str]) -> Iterator[Message]:
    """Warns of each new parameter whose name is one slip away from a known name.

    `settled` are the parameters that the user has given a value or any other setting, in use or not.
    """
    uses = Counter(name.text for statement in model.statements for name in names_in(statement.expression))
    index = defaultdict(list)
    for known in dict.fromkeys([*settled, *model.outputs, *model.parameters, *GREEK]):
        for key in _keys(known):
            index[key].append(known)
    for name, place in model.parameters.items():
        if name in settled or name in GREEK:
            continue
        for known in (known for key in _keys(name) for known in index[key]):
            trusted = known in settled or known in GREEK or known not in model.parameters or uses[known] > uses[name]
            if known != name and trusted and _is_slip(name, known):
                yield note("likely-typo", place, name=name, guess=known)
                break


def _folded(name: str) -> str:
    return name.casefold() if len(name) > 2 else name[0].casefold() + name[1:].casefold().translate(_LOOK_ALIKE)


def _keys(name: str) -> list[str]:
    """Two names one slip apart share a key: the name itself, or the name less a letter."""
    name = _folded(name)[:40]
    return [name, *(name[:cut] + name[cut + 1 :] for cut in range(len(name)) if len(name) > 3)]


def _is_slip(name: str, known: str) -> bool:
    if _folded(name) == _folded(known):
        return len(name) > 1 or name.islower()
    # beta2, beta_h and betaA are members of a family, not slips.
    family = [re.sub(r"(_\w*|(?<=.)[A-Z0-9]+)$", "", each).casefold() for each in (name, known)]
    return family[0] != family[1] and min(len(name), len(known)) > 3 and not name.startswith(known)
