"""Helpers that many tests share."""

import os
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

import engine
import resources
from engine.data.series import Series
from engine.messages import FracEpiError
from engine.project.document import DataSet, FitSettings, ModelSettings, Parameter, Project, RunSettings, Target
from engine.store.analyses import run_of

ROOT = Path(__file__).resolve().parent.parent
SIR = "S -> I: beta * S * I / N\nI -> R: gamma * I\nS(0) = N - I0\nI(0) = I0\n"


def shared(relative):
    """A file of the public data and reference cases that are kept beside the checkout."""
    path = ROOT.parent / "shared" / relative
    if not path.exists():
        reason = f"../shared/{relative} is absent"
        pytest.fail(reason) if os.environ.get("CI") == "true" else pytest.skip(reason)
    return path


def project(equations, values=None, *, until=10, every=1, step=None, start=None, **model):
    if model.get("memory") in ("fractional", "both") and "alpha" in (values or {}):
        model.setdefault("order", "alpha")
    parameters = {name: v if isinstance(v, Parameter) else Parameter(float(v)) for name, v in (values or {}).items()}
    return Project(ModelSettings(equations, **model), RunSettings(float(until), float(every), start, step), parameters)


def with_counts(base, **series):
    """Each series is (output, kind, times, values), in plain numbers."""
    data = tuple(
        DataSet(name, Series(kind, False, 1.0, tuple(map(float, times)), tuple(np.asarray(values, float).tolist())))
        for name, (_, kind, times, values) in series.items()
    )
    targets = tuple(Target(name, output) for name, (output, *_) in series.items())
    return Project(base.model, base.run, base.parameters, data, FitSettings(targets=targets))


def library(name):
    (path,) = resources.MODELS.glob(f"??_{name}.fracepi")
    return engine.load(path)


def free(value, low, high, **flags):
    return Parameter(float(value), low, high, fit=True, **flags)


def codes(result):
    return [warning.code for warning in result.warnings]


@contextmanager
def refused(code, *words, kind=FracEpiError):
    with pytest.raises(kind) as caught:
        yield caught
    assert caught.value.code == code, str(caught.value)
    for word in words:
        assert word in str(caught.value)


def replace_run(monkeypatch, name, stand_in):
    """Has an analysis computed by another function, in whichever module it lives."""
    monkeypatch.setattr(f"{run_of(name).__module__}.{name}", stand_in)
