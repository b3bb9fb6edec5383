"""`fracepi batch`."""

from argparse import Namespace
from functools import partial

from engine.messages import Message
from engine.regions.batch import Batch, run_batch
from engine.regions.journal import regions_sheet
from engine.results.sheet import rows_of
from fracepi_gui.cli.output import print_columns, print_json, print_warnings, write_csv
from fracepi_gui.cli.progress import watched
from fracepi_gui.cli.verbs import project_of
from fracepi_gui.export.headless import write_png


def run_verb(options: Namespace) -> None:
    options.csv = options.csv or options.out / "regions.csv"
    project, warnings = project_of(options)
    batch = Batch(
        options.out,
        write_png,
        Message.render,
        file=options.file,
        column=options.by,
        populations=options.population,
        population_column=options.population_column,
        parameter=options.population_parameter,
        workers=options.workers,
    )
    regions, remarks = watched("Fitting regions", partial(run_batch, project, batch))
    columns = regions_sheet(regions, project.timeline.dated)
    write_csv(columns, options)
    if options.json:
        headings = [column.heading for column in columns]
        print_json(
            {"regions": [dict(zip(headings, row, strict=True)) for row in rows_of(columns)]}, [*warnings, *remarks]
        )
    else:
        print_columns(columns[:7], ends=15)
        print(f"\nThe whole table is in {options.csv}, and the figures in {options.out}.")
        print_warnings([*warnings, *remarks])
