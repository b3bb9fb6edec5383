"""Places compartments on a grid: left to right along the flows, snaking on to another row when that is too long."""

from collections import Counter
from collections.abc import Sequence

from engine.analysis.structure import reachable

Edge = tuple[int, int]
Cell = tuple[int, float]  # column, row

_TALLEST = 4  # compartments in one column before the rest move on


def place(count: int, edges: Sequence[Edge], columns: int) -> list[Cell]:
    """A cell for each compartment. Unconnected parts go side by side while they fit, and then one under another."""
    cells: dict[int, Cell] = {}
    left = 0
    top = 0.0
    tallest = 0.0  # of the parts that stand side by side
    for first in range(count):
        if first in cells:
            continue
        part = _place_part(sorted(reachable([first], [*edges, *((b, a) for a, b in edges)])), edges, columns)
        width = 1 + max(column for column, _ in part.values())
        if left + width > columns:
            left = 0
            top += tallest
            tallest = 0.0
        cells |= {node: (left + column, top + row) for node, (column, row) in part.items()}
        left += width
        tallest = max(tallest, 1 + max(row for _, row in part.values()))
    return [cells[node] for node in range(count)]


def _in_flow_order(nodes: list[int], edges: Sequence[Edge]) -> list[int]:
    """Every edge runs forward in this order, except those that close a circle."""
    order: list[int] = []
    seen: set[int] = set()

    def visit(node: int) -> None:
        seen.add(node)
        for source, target in reversed(edges):
            if source == node and target not in seen:
                visit(target)
        order.append(node)

    for node in nodes:
        if node not in seen:
            visit(node)
    return order[::-1]


def _place_part(nodes: list[int], edges: Sequence[Edge], columns: int) -> dict[int, Cell]:
    ranks: dict[int, int] = {}
    sizes = Counter[int]()
    for node in _in_flow_order(nodes, edges):
        rank = max((ranks[source] + 1 for source, target in edges if target == node and source in ranks), default=0)
        while sizes[rank] >= _TALLEST:
            rank += 1
        ranks[node] = rank
        sizes[rank] += 1
    cells: dict[int, Cell] = {}
    top = 0.0
    for band in range(max(sizes) // columns + 1):
        members = range(band * columns, (band + 1) * columns)
        height = max(sizes[rank] for rank in members)
        for offset, rank in enumerate(members):
            column = columns - 1 - offset if band % 2 else offset
            waiting = sorted(
                (node for node in ranks if ranks[node] == rank), key=lambda node: _feeders_row(node, edges, cells)
            )
            cells |= {node: (column, top + (height - len(waiting)) / 2 + row) for row, node in enumerate(waiting)}
        top += height
    return cells


def _feeders_row(node: int, edges: Sequence[Edge], cells: dict[int, Cell]) -> float:
    """The mean row of the compartments that feed it: sorting by this untangles most crossings."""
    rows = [cells[source][1] for source, target in edges if target == node and source in cells]
    return sum(rows) / len(rows) if rows else 0.0
