"""Make resources/forecasts/learned.npz from the series in ../shared/scoring/forecasts, or try the method on them.

.venv/bin/python -m scripts.fit_forecasts
.venv/bin/python -m scripts.fit_forecasts --unseen later --without to_new_year
"""

import argparse
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import get_args

import pandas as pd

from engine.forecasting import learned
from engine.forecasting.members.trees import SIGNALS
from scripts.forecasts.learning import Examples, examples_of, learn
from scripts.forecasts.panels import FOLDER, Task, panels_in, tasks_in
from scripts.forecasts.trials import Unseen, folds, scores_of, summary


def _tried(without: list[str], fold: tuple[Examples, list[Task]]) -> pd.DataFrame:
    examples, tasks = fold
    found = learn(examples, without)
    return pd.DataFrame([row for task in tasks for row in scores_of(task, found)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", nargs="?", type=Path, default=FOLDER)
    parser.add_argument("--unseen", choices=get_args(Unseen), help="write nothing, and score what is left out in turn")
    parser.add_argument("--without", nargs="*", default=[], choices=SIGNALS, help="signals that the trees do without")
    options = parser.parse_args()
    panels = panels_in(options.folder)
    examples = examples_of(panels)
    if options.unseen is None:
        learned.write(learn(examples, options.without), learned.FILE)
        return
    tasks = [task for panel in panels for task in tasks_in(options.folder, panel)]
    parts = [(examples.where(seen), own) for seen, own in folds(examples, tasks, options.unseen) if own]
    with ProcessPoolExecutor() as pool:
        print(summary(pd.concat(pool.map(partial(_tried, options.without), parts))).to_string())


if __name__ == "__main__":
    main()
