"""Which elements stand in the wrong place."""

from bisect import bisect_right
from collections.abc import Sequence


def misplaced(ranks: Sequence[int]) -> list[int]:
    """The fewest positions to move so that the ranks never fall.

    One moved element is one finding this way, however many others it jumped.
    """
    tail_ranks: list[int] = []  # the lowest last rank of an ordered run of each length
    tails: list[int] = []
    before: list[int | None] = []
    for position, rank in enumerate(ranks):
        length = bisect_right(tail_ranks, rank)
        before.append(tails[length - 1] if length else None)
        tail_ranks[length : length + 1] = [rank]
        tails[length : length + 1] = [position]
    in_order = set()
    kept = tails[-1] if tails else None
    while kept is not None:
        in_order.add(kept)
        kept = before[kept]
    return [position for position in range(len(ranks)) if position not in in_order]
