"""What headings, labels and notes say, in Portuguese, Spanish and English, and a few usual words of other languages."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_PLAIN_MARKS: dict[int, str] = str.maketrans(
    {"’": "'", "‘": "'", "“": '"', "”": '"', "–": "-", "—": "-", "−": "-", "\u200b": ""}
)
_PLAIN_MARKS |= {wide: chr(wide - 0xFEE0) for wide in range(0xFF01, 0xFF5F)} | {0: ""}  # full-width forms, NUL


def tidy(text: str) -> str:
    """The text without the differences that nobody means: spacing, typographic marks and how accents are stored."""
    return " ".join(unicodedata.normalize("NFC", text).translate(_PLAIN_MARKS).split())


@lru_cache(maxsize=50_000)
def fold(text: str) -> str:
    """The tidied text without case and accents, for comparing names."""
    parts = unicodedata.normalize("NFKD", tidy(text).casefold())
    return "".join(part for part in parts if not unicodedata.combining(part))


@lru_cache(maxsize=5000)
def words_of(heading: str) -> str:
    """A heading as plain words: casosNovos, CASOS_NOVOS and "Casos novos" all give "casos novos"."""
    spaced = re.sub(r"(?<=[a-zà-ÿ])(?=[A-Z])|(?<=[^\W\d])(?=\d)|(?<=\d)(?=[^\W\d])", " ", heading[:200])
    return " ".join(re.findall(r"[^\W_]+", fold(spaced)))


class Vocabulary:
    """The words for one idea. `heading in vocabulary` says whether the heading has any of them."""

    def __init__(self, pattern: str) -> None:
        self._pattern = re.compile(rf"\b(?:{pattern})\b")

    def __contains__(self, heading: str) -> bool:
        return bool(self._pattern.search(words_of(heading)))


DATE = Vocabulary(r"dat[ae]\w*|datum|fecha\w*|dt\w*|timestamp")
DAY = Vocabulary(r"days?|dias?|tag|giorno|jour")
WEEK = Vocabulary(r"\w*weeks?|semanas?\w*|settimana|semaine|sem|se|ew|kw|wk|\w*woche")
EPIDEMIOLOGICAL = Vocabulary(r"epi\w*|semanaepi\w*|se|sem|ew|mmwr|cdc")
ISO = Vocabulary(r"iso\w*|kw|\w*woche")
MONTH = Vocabulary(r"months?|mes(es)?|anomes|monat|competencia")
YEAR = Vocabulary(r"\w*years?|an[oi]o?s?|anno|annee|jahr|yr")
ELAPSED = Vocabulary(r"t|times?|tempo|tiempo|periodo?")
PERIOD_END = Vocabulary(
    r"(\w*week|wk|period|month)?end(ing|ed)?(date|dt|day)?|w e|last day|ultimo dia|ate|hasta"
    r"|(data|dt|fecha|semana)?(fim|final|fin)(se|semana)?|(termin|encerrad|finaliz)[aoe]\w*"
)
THIS_PERIOD = Vocabulary(r"(current|this|last|previous) ?(week|wk|month|year|day)|(semana|mes) (atual|actual|anterior)")
WEEK_END = Vocabulary(r"weeks? end(ing|ed)|semanas? (que )?(termina|encerra|finaliza)\w*|ultimo dia da semana")
ONSET = Vocabulary(r"onset|sin pri|sem pri|sintomas?|symptoms?")
NOTIFIED = Vocabulary(r"notif\w*|report\w*")
ENTERED = Vocabulary(r"digita\w*|entry|entered|registro|cadastro")
PUBLISHED = Vocabulary(r"publi\w*|divulg\w*|boletim|rep|report\w*|digita\w*|entry")
CLASSIFICATION = Vocabulary(r"classi fin|classificacao final")
DEATHS = Vocabulary(r"\w*deaths?|obitos?\w*|mortes?|muertes|fallec\w*|deceduti")
HOSPITAL = Vocabulary(
    r"interna[cd]\w*|hosp\w*|admissions?|admitted|leitos|beds|icu|uti|enfermaria|ocupa\w*|occup\w*"
    r"|ricoverati|intensiv[ae]|ospedalizzati"
)
BIRTH = Vocabulary(r"nasc\w*|birth\w*|dob|nacim\w*")
CASES = Vocabulary(r"\w*cas[eo]s\w*|casi|\w*confirm\w*|notif\w*|faelle|falle|inciden\w*")
COUNTS = Vocabulary(
    r"\w*deaths?|obitos?\w*|mortes?|muertes|fallec\w*|intern\w*|hosp\w*"
    r"|counts?|^n$|values?|valor|qtde?|quantidade|total\w*|freq\w*"
)
DERIVED = Vocabulary(r"per|por|pc|pct|rates?|taxa|100 k|smoothed|mm|ma|avg|mean|media|est|min|max|ug|og|percent\w*")
RATES = Vocabulary(r"inciden\w*|coef\w*|per|por|pc|pct|rates?|taxa|tasa|percent\w*|letalidade")
CODE = Vocabulary(r"cod\w*|id|fips|ibge|geocod\w*|lat\w*|long?|longitude|pop\w*|uid|index|ordem|order")
PLACE = Vocabulary(
    r"\w*munic\w*|mn resi|city|cidade|estado|state|uf|countr\w*|pais|location|regi\w*|provinc\w*|local\w*"
)
MUNICIPAL_CODE = Vocabulary(r"\w*mun\w*|mn \w+|\w*ibge\w*|geocod\w*|city|cidade|towns?|cod|codigo|code")
NEW = Vocabulary(r"new\w*|\w*nov[oa]s|\w*nuev[oa]s|nuovi|neue?|daily|diari[oa]s|weekly|semanais")
CUMULATIVE = Vocabulary(r"\w*a?c?cumul\w*|a?cum")
PRESENT = Vocabulary(
    r"active?|a[ct]+iv[oa]s|in bed|current(ly)?(?! (week|wk|month|year|day|period|season))"
    r"|prevalen\w*|internados|hospitali[sz]ed|hospitalizados"
    r"|ocupa\w*|occup\w*|leitos|beds|icu|uti|enfermaria|ricoverati|intensiv[ae]|ospedalizzati"
)

_SINAN_FIELDS = {"dt sin pri", "dt notific", "dt digita", "id agravo", "nu notific", "classi fin", "tp not", "sem pri"}


def are_of_sinan(headings: Iterable[str]) -> bool:
    """Whether they are fields of a notification form, and none holds counts that someone has added up."""
    names = set(map(words_of, headings))
    return len(names & _SINAN_FIELDS) >= 2 and not names & {"casos", "cases", "n", "count", "total", "freq"}


_ONE_RECORD = r"(notific|notifica(cao|cion|tion)|caso|case|ficha|registro|record|sinan|pa[ct]iente?|aih|do)"
_NUMBER_OF = r"(nu|num|numero|number|n|no|nr|nro|id|cod\w*)"
_NUMBERS_RECORDS = re.compile(
    rf"({_NUMBER_OF} (d[aeo] )?)?{_ONE_RECORD}( {_NUMBER_OF})?|protocolo|prontuario|no|nr|nro|num|numero|seq\w*"
)


def numbers_records(heading: str) -> bool:
    """Whether a heading may name the number of one case, as "NU_NOTIFIC" does, and not a number of cases."""
    return bool(_NUMBERS_RECORDS.fullmatch(words_of(heading)))


_STATISTIC = re.compile(
    r"(mediana?|media|mean|median|average|promedio|desvio|desviacion|minimo|maximo|minimum|maximum|q [13]"
    r"|populacao|population|poblacion|habitantes)( (movel|moving|padrao|estandar|historica|semanal|anual|mensal"
    r"|estimada|residente|geral|d[aeo]s?|of|the|anos|years|periodo|ultimos|casos|cases|dev|a|to|[12] ?(dp|sd)|\d+))*"
    r"|(\d+ ?o? )?((upper|lower|first|third) )?(limite?s?|limiar|threshold|quartil\w*|cuartil|percentil\w*)\b.*"
    r"|(taxa|tasa|coef\w*|incidencia|incidence|letalidade|standard deviation|canal endemico)\b.*"
)


@lru_cache(maxsize=5000)
def is_statistic(label: str) -> bool:
    """Whether a row's label names a mean, a limit, a rate or a population, which must not be added to counts."""
    return bool(_STATISTIC.fullmatch(words_of(label)))


_ABOUT_THE_FILE = re.compile(r"\*|(fonte|fuente|source|notas?|notes?|obs|dados (a[ct]+ualiz|sujeit|parcia))\b")


def is_about_the_file(line: str) -> bool:
    """Whether a line begins as a footnote does."""
    return bool(_ABOUT_THE_FILE.match(fold(line)))


_GRAND_TOTAL = re.compile(
    r"(grand |sub-? ?)?(total|totais|totals|totale|soma|suma?)( geral| general)?:?"
    r"|tod[oa]s|all|world|mundo|global|ambos|both"
)
_UNKNOWN = re.compile(r"\b(ign\w*|em branco|nao (inf|class)\w*|unknown|sem data|sin dato|desconoc\w*)")
_ANY_TOTAL = re.compile(r"\b(sub-? ?)?(total|totais|totals)\b")


def without_indent(label: str) -> str:
    """A label without the dots and spaces that set it under another."""
    return label.lstrip(". \t\u00a0…").strip()


def says_unknown(label: str) -> bool:
    """Whether a label stands for cases whose date or group is not known."""
    return bool(_UNKNOWN.search(fold(label)))


@lru_cache(maxsize=5000)
def is_grand_total(label: str) -> bool:
    """Whether a label names the total of a whole table."""
    return bool(_GRAND_TOTAL.fullmatch(folded := fold(without_indent(label)))) and not folded.startswith("sub")


@lru_cache(maxsize=5000)
def is_total(label: str) -> bool:
    """Whether a label names a total or a subtotal."""
    return is_grand_total(label) or bool(_ANY_TOTAL.search(fold(label)))
