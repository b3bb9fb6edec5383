"""Known weekly counts, written out in the layouts that departments keep, with the spellings that they use."""

import random
from dataclasses import dataclass, field
from datetime import date, timedelta

TOWNS = ("Alfa", "Vila Bela", "São Brás")
MEASURES = ("Notificados", "Confirmados")


def sunday_of(year, week):
    """Week 1 is the one that holds 4 January."""
    fourth = date(year, 1, 4)
    return fourth - timedelta((fourth.weekday() + 1) % 7) + timedelta(weeks=week - 1)


@dataclass
class Sheet:
    rows: list
    options: dict
    points: dict  # what must be read
    left_out: int = 0
    codes: set = field(default_factory=set)  # of warnings that must be there


class Writer:
    def __init__(self, seed):
        self.random = dice = random.Random(seed)
        first = dice.choice([2016, 2017, 2021, 2022])  # no year among these and the next two has a week 53
        self.years = list(range(first, first + dice.randint(2, 3)))
        self.weeks = list(range(1, dice.choice([14, 35, 52]) + 1))
        self.counts = {
            (town, measure, year, week): dice.randint(5, 400)
            for town in TOWNS
            for measure in MEASURES
            for year in self.years
            for week in self.weeks
        }
        self.town = dice.choice(TOWNS)
        self.week_heading = dice.choice(["Semana", "SE", "Semana epidemiológica", "Epi week", "SEM_PRI"])
        self._week = dice.choice(["{}", "{:02}", "SE {:02}", "Semana {:02}", "{}ª", "S{}"])
        self._year = dice.choice(["{}", "{}", "{}*"])
        self._withheld = dice.choice([0, 0, 0.05, 0.6])
        self._marked = dice.choice([0, 0, 0.05])
        self.hidden = set()

    def week(self, week):
        return self._week.format(week)

    def year(self, year):
        return self._year.format(year)

    def cell(self, year, week, town=None, measure=MEASURES[0]):
        key = (town or self.town, measure, year, week)
        if week > 4 and self.random.random() < self._withheld:
            self.hidden.add(key)
            return "<5"
        return f"{self.counts[key]}{'*' if self.random.random() < self._marked else ''}"

    def sheet(self, rows, measure=MEASURES[0], years=None, left_out=0, codes=(), **options):
        keys = {(year, week): (self.town, measure, year, week) for year in years or self.years for week in self.weeks}
        points = {
            sunday_of(*when).isoformat(): self.counts[key] for when, key in keys.items() if key not in self.hidden
        }
        above = self.random.choice([[], [["Secretaria de Saúde"]], [["Secretaria de Saúde"], []]])
        below = self.random.choice([[], [[], ["Fonte: SINAN, atualizado em 02/05/2025"]], [["* provisório"]]])
        withheld = {"suppressed-counts"} if self.hidden & set(keys.values()) else set()
        return Sheet([*above, *rows, *below], options, points, left_out, {*codes, *withheld})


def years_across(writer):
    stem = writer.random.choice(["{}", "Casos {}", "casos_{}"])
    extra = writer.random.choice([[], ["Média", "Limite superior"], ["Total"], ["Mediana 2010-2015", "3º quartil"]])
    rows = [[writer.week_heading, *(stem.format(writer.year(year)) for year in writer.years), *extra]]
    for week in writer.weeks:
        rows.append([writer.week(week), *(writer.cell(year, week) for year in writer.years), *["77,5"] * len(extra)])
    return writer.sheet(rows)


def years_down(writer):
    stem = writer.random.choice(["{}", "Casos {}"])
    rows = [[writer.random.choice(["Ano", "Ano/SE"]), *map(writer.week, writer.weeks)]]
    for year in writer.years:
        rows.append([stem.format(writer.year(year)), *(writer.cell(year, week) for week in writer.weeks)])
    for label in writer.random.choice([[], ["Total"], ["Média", "Limite superior", "Limite inferior"]]):
        rows.append([label, *["81"] * len(writer.weeks)])
    return writer.sheet(rows)


def stacked(writer):
    title = writer.random.choice(["Dengue {}", "Ano: {}", "{}", "Casos notificados em {}"])
    repeats_headings = writer.random.random() < 0.7
    has_totals = writer.random.random() < 0.5
    rows = []
    for year in sorted(writer.years, reverse=writer.random.random() < 0.3):
        rows += [[]] * writer.random.randint(0, 2) + [[title.format(year)]]
        if repeats_headings or not any(len(row) > 1 for row in rows):
            rows.append([writer.week_heading, "Casos"])
        rows += [[writer.week(week), writer.cell(year, week)] for week in writer.weeks]
        rows += [["Total", "9999"]] * has_totals
    return writer.sheet(rows)


def stacked_across(writer):
    rows = []
    for year in writer.years:
        rows += [[f"Dengue {year}"], ["Município", *(f"SE {week:02}" for week in writer.weeks)]]
        rows += [[town, *(writer.cell(year, week, town) for week in writer.weeks)] for town in TOWNS]
    return writer.sheet(rows, row=writer.town)


def two_measures(writer):
    year = writer.years[0]
    pairs = [(week, measure) for week in writer.weeks for measure in MEASURES]
    form = writer.random.choice(["under", "above", "beside"])
    if form == "under":
        merged = writer.random.random() < 0.7
        weeks = ["" if merged and measure != MEASURES[0] else writer.week(week) for week, measure in pairs]
        rows = [["Município", *weeks], ["", *(measure for _, measure in pairs)]]
    elif form == "above":
        pairs.sort(key=lambda pair: pair[1])
        rows = [["", *(measure if week == 1 else "" for week, measure in pairs)]]
        rows.append(["Município", *(writer.week(week) for week, _ in pairs)])
    else:
        rows = [["Município", *(f"SE {week:02} {measure}" for week, measure in pairs)]]
    rows += [[town, *(writer.cell(year, week, town, measure) for week, measure in pairs)] for town in TOWNS]
    measure = writer.random.choice(MEASURES)
    return writer.sheet(rows, measure, [year], row=writer.town, value=measure, year=year)


def long(writer):
    dice = writer.random
    forms = {
        ("Ano", writer.week_heading): lambda year, week: (year, writer.week(week)),
        ("ANO", writer.week_heading): lambda year, week: (f"{year // 1000}.{year % 1000:03}", week),
        ("SEM_NOT",): lambda year, week: (f"{week:02}{year}",),
        ("SE",): lambda year, week: (f"{year}{week:02}",),
        ("period",): lambda year, week: (f"{year}SunW{week}",),
        ("week_ending",): lambda year, week: (sunday_of(year, week) + timedelta(6),),
        ("Data",): lambda year, week: (f"{sunday_of(year, week):%d/%m/%Y}",),
        ("Período",): lambda *when: (f"{sunday_of(*when):%d/%m} a {sunday_of(*when) + timedelta(6):%d/%m/%Y}",),
    }
    headings, times = dice.choice(list(forms.items()))
    is_written_once = dice.random() < 0.5
    labels = [*TOWNS, "Total"] if dice.random() < 0.4 else TOWNS
    keys = [(year, week, town) for year in writer.years for week in writer.weeks for town in labels]
    by_town = dice.random() < 0.5
    rows = [
        ["Município", *headings, "Casos", "População"] if by_town else [*headings, "Município", "Casos", "População"]
    ]
    for year, week, town in sorted(keys, key=lambda key: labels.index(key[2])) if by_town else keys:
        when = list(times(year, week))
        count = "1234" if town == "Total" else writer.cell(year, week, town)
        if by_town:
            is_first = (year, week) == (writer.years[0], 1)
            rows.append([town if is_first or not is_written_once else "", *when, count, 18400])
        else:
            rows.append([*(when if town == TOWNS[0] or not is_written_once else [""] * len(when)), town, count, 18400])
    lost = dice.choice([0, 17]) if len(headings) == 2 and not is_written_once else 0
    if lost:
        when = [writer.years[0], dice.choice([0, 53])]
        rows.append([writer.town, *when, lost, 18400] if by_town else [*when, writer.town, lost, 18400])
    codes = ["rows-without-date"] if lost else []
    return writer.sheet(rows, left_out=lost, codes=codes, where=[f"Município={writer.town}"])


LAYOUTS = (years_across, years_down, stacked, stacked_across, two_measures, long)


def text_of(sheet, seed):
    """Padded to one width, as a spreadsheet saves it, or as it was typed."""
    dice = random.Random(seed)
    width = max(map(len, sheet.rows)) if dice.random() < 0.6 else 0
    sign = dice.choice(";\t")
    return "".join(sign.join(map(str, [*row, *[""] * (width - len(row))])) + "\n" for row in sheet.rows)
