"""`fracepi rt`."""

from argparse import Namespace

from engine.arrays import Floats
from engine.data.quality import findings_in
from engine.forecasting.sheets import rt_sheet
from engine.messages import InputError
from engine.project.fields import plain
from engine.surveillance.rt import estimate_rt, given_interval, serial_interval
from fracepi_gui.cli.importing import reading_of
from fracepi_gui.cli.output import print_columns, print_json, print_warnings, refuse_to_overwrite, write_csv


def run_verb(options: Namespace) -> None:
    """Print Rt over time for a file of counts."""
    interval = _interval_of(options)
    refuse_to_overwrite([options.csv], [options.file])
    reading = reading_of(options)
    name = reading.recipe.value or options.file.name
    rt = estimate_rt(reading.series, name, interval, options.window, reading.numbers_in)
    columns = rt_sheet(rt)
    warnings = (*reading.warnings, *findings_in(reading.series), *rt.warnings)
    if options.json:
        keys = ("dates", "mean", "lower", "upper")
        print_json({key: list(map(plain, column.cells)) for key, column in zip(keys, columns, strict=True)}, warnings)
    else:
        print_columns(columns, ends=7)
        print_warnings(warnings)
    write_csv(columns, options)


def _interval_of(options: Namespace) -> Floats:
    """Either the list of `--si`, or both the mean and the standard deviation."""
    moments = [options.si_mean, options.si_sd]
    if options.si and moments == [None, None]:
        return given_interval(options.si)
    if not options.si and None not in moments:
        return serial_interval(*moments)
    raise InputError("bad-serial-interval.list")
