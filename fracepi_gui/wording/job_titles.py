"""What the status bar says while an analysis runs."""

from typing import Any

from PySide6.QtCore import QCoreApplication

from engine.store.analysis import Analysis

translate = QCoreApplication.translate


def job_title(analysis: Analysis[Any], is_warm: bool) -> str:
    """`is_warm` is false until the solvers have been loaded, which the first run has to wait for."""
    if analysis.name == "curves" and not is_warm:
        return translate("jobs", "Preparing the solvers. The first start takes longer…")
    titles = {
        "curves": translate("jobs", "Solving…"),
        "equilibria": translate("jobs", "Looking for equilibria…"),
        "intervals": translate("jobs", "Finding intervals…"),
        "robustness": translate("jobs", "Trying R0 under rival models…"),
        "bands": translate("jobs", "Drawing the bands…"),
        "draws": translate("jobs", "Drawing the bands…"),
        "scenario_bands": translate("jobs", "Drawing the bands…"),
        "scenarios": translate("jobs", "Solving the scenarios…"),
        "comparison": translate("jobs", "Fitting and comparing the models…"),
        "sweep": translate("jobs", "Fitting at each value…"),
        "waves": translate("jobs", "Fitting each wave…"),
        "model_forecast": translate("jobs", "Forecasting with the model…"),
        "region_trends": translate("jobs", "Analysing each region…"),
        "region_fits": translate("jobs", "Fitting each region…"),
    }
    return titles.get(analysis.name) or translate("jobs", "Analysing…")
