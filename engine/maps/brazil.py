"""Which of Brazil's states or municipalities a file's labels stand for. In doubt, a label stands for none."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import resources
from engine.data.words import Vocabulary, fold, words_of
from engine.maps.labels import Label, name_key, parts_of

STEPS_A_DEGREE = 1000  # of the shipped outlines


class Unit(NamedTuple):
    """A state or a municipality."""

    code: str  # IBGE's, of 2 or 7 digits
    name: str
    state: str  # as an abbreviation

    @property
    def is_state(self) -> bool:
        """Whether it is a state, and not a municipality."""
        return len(self.code) == 2


_STATE_LIST = (
    "11 RO Rondônia; 12 AC Acre; 13 AM Amazonas; 14 RR Roraima; 15 PA Pará; 16 AP Amapá; 17 TO Tocantins; "
    "21 MA Maranhão; 22 PI Piauí; 23 CE Ceará; 24 RN Rio Grande do Norte; 25 PB Paraíba; 26 PE Pernambuco; "
    "27 AL Alagoas; 28 SE Sergipe; 29 BA Bahia; 31 MG Minas Gerais; 32 ES Espírito Santo; 33 RJ Rio de Janeiro; "
    "35 SP São Paulo; 41 PR Paraná; 42 SC Santa Catarina; 43 RS Rio Grande do Sul; 50 MS Mato Grosso do Sul; "
    "51 MT Mato Grosso; 52 GO Goiás; 53 DF Distrito Federal"
)
STATES = tuple(Unit(entry[:2], entry[6:], entry[3:5]) for entry in _STATE_LIST.split("; "))
_STATE_OF = {name_key(spelling): state for state in STATES for spelling in state}
# Names that health systems still use for towns that were renamed.
_FORMER_NAMES = {
    "1506500": "Santa Isabel do Pará",
    "1708254": "Fortaleza do Tabocão",
    "1720499": "São Valério da Natividade",
    "2401206": "Arez",
    "2401305": "Augusto Severo",
    "2405306": "Boa Saúde",
    "2410306": "Presidente Juscelino",
    "2513653": "Santarém",
    "2513968": "São Domingos de Pombal",
    "2515401": "Seridó",
    "2516409": "Campo de Santana",
    "2922250": "Muquém de São Francisco",
    "3515004": "Embu",
    "4212809": "Piçarras",
}
_OF_TOWNS = Vocabulary(r"\w*munic\w*|mun|mn resi|city|cities|cidades?|towns?")
_OF_STATES = Vocabulary(r"uf|coduf|estados?|federacao|ibge")
# Health regions are named after their largest town, and neighbourhoods after the same saints as towns.
_OF_OTHER_PLACES = Vocabulary(
    r"\w*regi[ao]\w*|reg|drs|gve|ra|rm|crs|urs|cir|grs|srs|ads|geres|saude|polo|distri\w*|bairros?|neighbou?rhoods?"
    r"|count(y|ies)|countr\w*|pais|provinc\w*|concelhos?|comuna|hospital|unidade|estabelecimento"
)
_NAME_AND_STATE = re.compile(r"(.+?)\s*(?:\((.+)\)|[-/,]\s*(\w\w))")
_MOSTLY = 0.75  # of the labels must be known, or the few that are known are namesakes
_MANY_STATES = 15  # so many bare numbers are not all codes of states by chance
_WITNESSES = 3  # towns with a name of their own, which show that a file is about their state
_STRAY = 0.02  # of the towns may seem to lie in another state, through a misspelling


class _Towns(NamedTuple):
    by_code: dict[str, Unit]  # of six digits and of seven
    by_name: dict[str, list[Unit]]
    by_sound: dict[str, list[Unit]]


def identify(labels: Sequence[str], codes: Sequence[str] | None = None, heading: str = "") -> list[Unit | None]:
    """The state or municipality of each label. They are judged together, and are all of one kind.

    `codes` are those that the file gives beside the labels, and `heading` is that of the labels' column.
    """
    parsed = [parts_of(label) for label in labels]
    states = _as_states(parsed, heading)
    if heading not in _OF_TOWNS and _are_mostly_known(states):
        return _without_repeats(states)
    may_be_towns = heading in _OF_TOWNS or heading not in _OF_OTHER_PLACES or words_of(heading) in ("region", "regions")
    if codes and may_be_towns:
        parsed = [_with_code(label, code) for label, code in zip(parsed, codes, strict=True)]
    towns = _as_towns(parsed, may_be_towns)
    if any(towns):
        return _without_repeats(towns)
    return _without_repeats(states) if _are_mostly_known(states) else [None] * len(labels)


def state_of(unit: Unit) -> Unit:
    """The state in which a municipality lies."""
    return _STATE_OF[unit.code[:2]]


def unit_of(code: str) -> Unit:
    """The state or municipality that has this code."""
    return _STATE_OF[code] if len(code) == 2 else _towns().by_code[code]


@cache
def _towns() -> _Towns:
    towns = _Towns({}, defaultdict(list), defaultdict(list))
    for line in resources.BRAZIL_TOWNS.read_text("utf-8").splitlines()[1:]:
        code, name = line.split(",")
        town = Unit(code, name, _STATE_OF[code[:2]].state)
        towns.by_code[code] = towns.by_code[code[:6]] = town
        towns.by_name[name_key(name)].append(town)
        for sound in {_sound_of(name), _sound_of(_FORMER_NAMES.get(code, name))}:
            towns.by_sound[sound].append(town)
    return towns


def _sound_of(name: str) -> str:
    """The same for spellings such as Brasópolis and Brazópolis, or Moji Mirim and Mogi-Mirim."""
    text = name_key(re.sub(r"\bd[aeo]s?\b", "", fold(name)))
    return re.sub("g(?=[ei])", "j", text).replace("th", "t").replace("y", "i").replace("z", "s")


def _with_code(label: Label, code: str) -> Label:
    digits = parts_of(code).code
    return Label(digits, label.name) if len(digits) in (6, 7) and not label.code else label


def _are_mostly_known(found: Sequence[object]) -> bool:
    return sum(map(bool, found)) >= max(1, _MOSTLY * len(found))


def _without_repeats(units: list[Unit | None]) -> list[Unit | None]:
    """Two labels of one place each hold a part of its cases."""
    tally = Counter(units)
    return [unit if tally[unit] == 1 else None for unit in units]


def _as_states(labels: Sequence[Label], heading: str) -> list[Unit | None]:
    # Other countries number their states too, and cities their districts.
    bare = [label.code for label in labels if not label.name]
    trusts_numbers = heading in _OF_STATES or (len(bare) >= _MANY_STATES and all(code in _STATE_OF for code in bare))

    def state(label: Label) -> Unit | None:
        if not label.name:
            return _STATE_OF.get(label.code) if trusts_numbers else None
        named = _STATE_OF.get(name_key(label.name))
        name, within = _name_and_state(label.name)
        if within and _STATE_OF.get(name_key(name)) == within and heading in _OF_STATES:  # "Bahia (BA)"
            named = within
        return named if named and label.code in ("", named.code) else None

    return list(map(state, labels))


def _name_and_state(text: str) -> tuple[str, Unit | None]:
    """Takes apart "Bom Jesus (PI)", "Bom Jesus/PI" and "Bom Jesus (Piauí)"."""
    parts = _NAME_AND_STATE.fullmatch(text)
    state = _STATE_OF.get(name_key(parts[2] or parts[3])) if parts else None
    return (parts[1], state) if parts and state else (text, None)


def _namesakes(text: str) -> list[Unit]:
    """The towns that go by this name, or did, within the state that it may end with."""
    name, state = _name_and_state(text)
    towns = _towns()
    spelt = towns.by_name.get(name_key(name), [])
    states = {town.state for town in spelt}
    alike = [town for town in towns.by_sound.get(_sound_of(name), []) if town.state not in states]
    return [town for town in spelt + alike if state is None or town.state == state.state]


def _as_towns(labels: Sequence[Label], may_be_named: bool) -> list[Unit | None]:
    coded = [_by_code(label) for label in labels]
    namesakes = [_namesakes(label.name) if may_be_named and not label.code else [] for label in labels]
    if not _are_mostly_known([town or others for town, others in zip(coded, namesakes, strict=True)]):
        return [None] * len(labels)
    options = [[town] if town else others for town, others in zip(coded, namesakes, strict=True)]
    states = _states_of_the_file(options)

    def town(label: Label, choices: list[Unit]) -> Unit | None:
        name, state = _name_and_state(label.name)
        if states and not (label.code or state):
            choices = [each for each in choices if each.state in states]
        choices = [each for each in choices if name_key(each.name) == name_key(name)] or choices
        return choices[0] if len(choices) == 1 else None

    return list(map(town, labels, options))


def _by_code(label: Label) -> Unit | None:
    """A code decides, unless the name beside it is that of another town."""
    town = _towns().by_code.get(label.code)
    namesakes = _namesakes(label.name) if town and label.name else []
    return None if namesakes and town not in namesakes else town


def _states_of_the_file(options: Sequence[list[Unit]]) -> set[str]:
    """Those within which a shared name may be looked up. None where towns are scattered, as the capitals are."""
    witnesses = Counter(choices[0].state for choices in options if len(choices) == 1)
    states = {state for state, count in witnesses.items() if count >= _WITNESSES}
    elsewhere = sum(not any(town.state in states for town in choices) for choices in options if choices)
    return states if elsewhere <= _STRAY * len(options) else set()
