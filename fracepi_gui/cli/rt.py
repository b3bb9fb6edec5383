"""`fracepi rt`."""

from argparse import Namespace

from engine.arrays import Floats
from engine.data.quality import findings_in
from engine.data.timeline import moment_at
from engine.forecasting.sheets import rt_sheet
from engine.messages import InputError
from engine.project.fields import plain
from engine.surveillance.rt import estimate_rt, given_interval, serial_interval
from fracepi_gui.cli.importing import reading_of
from fracepi_gui.cli.output import print_json, print_sheet, print_warnings, refuse_to_overwrite, write_csv


def run_verb(options: Namespace) -> None:
    """Print Rt over time for a file of counts."""
    interval = _interval_of(options)
    refuse_to_overwrite([options.csv], [options.file, *options.joined])
    reading = reading_of(options)
    name = reading.recipe.value or options.file.name
    rt = estimate_rt(reading.series, name, interval, options.window, reading.numbers_in)
    warnings = (*reading.warnings, *findings_in(reading.series), *rt.warnings)
    if options.json:
        dates = [moment_at(position, rt.dated) for position in rt.positions.tolist()]
        found = {"dates": dates, "mean": rt.mean.tolist(), "lower": rt.lower.tolist(), "upper": rt.upper.tolist()}
        print_json({key: list(map(plain, cells)) for key, cells in found.items()}, warnings)
    else:
        print_sheet(rt_sheet(rt), ends=7)
        print_warnings(warnings)
    if options.csv:
        write_csv(rt_sheet(rt), options)


def _interval_of(options: Namespace) -> Floats:
    """Either the list of `--si`, or both the mean and the standard deviation."""
    moments = [options.si_mean, options.si_sd]
    if options.si and moments == [None, None]:
        return given_interval(options.si)
    if not options.si and None not in moments:
        return serial_interval(*moments)
    raise InputError("bad-serial-interval.list")
