"""Forecasts with their record."""

import pytest

from engine.store.analyses import MODEL_FORECAST
from tests.gui.cases import HALVED


def test_a_models_forecast_comes_with_its_record(user, tmp_path):
    user.open(HALVED, tmp_path)
    view = user.go("forecast", "model")
    user.press(view.run)
    assert "Tried from 4" in user.card.canvas.figure.source and view.answer.isVisible()
    assert view.sheet_of(user.result(MODEL_FORECAST)).iloc[:, 1].tolist() == pytest.approx([20] * 4, abs=1.5)
    user.pick(view.ahead, "past tries, 1 period ahead")
    assert [row[0] for row in view.table.rows] == ["classical", "fractional", "ensemble", "last count"]
    user.export("Quantiles", tmp_path / "hub.csv")
    assert user.file.read_text("utf-8").startswith("model_id,reference_date,")
