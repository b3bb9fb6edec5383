"""`fracepi batch`."""

from argparse import Namespace

from engine.regions.journal import regions_sheet
from engine.results.sheet import rows_of
from engine.store.analyses import REGION_FITS
from engine.store.analysis import Frontend
from fracepi_gui.cli.output import print_json, print_sheet, print_warnings, write_csv
from fracepi_gui.cli.projects import result_of, runner_of
from fracepi_gui.export.headless import write_png


def run_verb(options: Namespace) -> None:
    """Fit every region, and write their table and figures."""
    options.csv = options.csv or options.out / "regions.csv"
    # A saved result would not show that the regions' file has changed. The folder's journal spares finished fits.
    runner, warnings = runner_of(options, Frontend(draw=write_png), reuse=False)
    batch = {
        "folder": options.out,
        "file": options.file,
        "column": options.by,
        "populations": options.population,
        "population_column": options.population_column,
        "parameter": options.population_parameter,
        "workers": options.workers,
    }
    regions, remarks = result_of(runner, REGION_FITS, "Fitting regions", batch)
    warnings += remarks
    sheet = regions_sheet(regions, runner.project.timeline.dated)
    write_csv(sheet, options)
    if options.json:
        print_json({"regions": [dict(zip(sheet.columns, row, strict=True)) for row in rows_of(sheet)]}, warnings)
    else:
        print_sheet(sheet.iloc[:, :7], ends=15)
        print(f"\nThe whole table is in {options.csv}, and the figures in {options.out}.")
        print_warnings(warnings)
