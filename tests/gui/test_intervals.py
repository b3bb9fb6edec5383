"""The choice of noise, and intervals, on the real widgets."""

from tests.support import free, project, with_counts


def test_poisson_intervals_belong_to_their_fit(user, tmp_path):
    base = project("dy/dt = a", {"a": free(1, 0, 100)})
    user.open(with_counts(base, y=("y", "new", range(5), [3, 9, 4, 6, 8])), tmp_path)
    panel, results = user.window.fit, user.window.fit.results
    user.window.show_step(2)
    user.pick(panel.loss, "Poisson")
    for button in (panel.button, results.start):
        user.click(button)
        user.settle()
    assert results.table.rows == [["a", "6", "4.1 – 8.41"]]  # where 5(a − 6) − 30 ln(a/6) = 1.92
    user.click(results.show_profiles)
    assert list(user.dialog.canvases) == ["a"]
    user.dialog.reject()

    user.pick(panel.loss, "negative binomial")
    assert not results.show_profiles.isVisible() and not results.table.isEnabled()
    user.click(panel.button)
    user.settle()
    assert [row[0] for row in results.table.rows] == ["a", "k"] == list(user.window.parameters.rows)
    user.click(results.start)
    user.window.profiling.cancel()
    user.settle()
    assert (user.window.profiling.profiles, results.table.columnCount()) == (None, 2)
