"""Names as a paper would print them."""

import re
import unicodedata

_LETTERS = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau phi chi psi omega pi"
GREEK = {
    spelling: unicodedata.lookup(f"greek {case} letter {name.replace('lambda', 'lamda')}")
    for name in _LETTERS.split()
    for spelling, case in ((name, "small"), (name.capitalize(), "capital"))
}


def symbol_of(name: str) -> tuple[str, str]:
    """The symbol and its subscript: tau1 is τ with 1, and I_h is I with h. Ordinary words stay whole."""
    match = re.fullmatch(r"([^\W\d_]+)(?:_([^\W_]{1,8})|([0-9]+))?", name)
    if match and (len(match[1]) == 1 or match[1] in GREEK):
        return GREEK.get(match[1], match[1]), match[2] or match[3] or ""
    return name, ""
