"""One page of a long list."""

import math
from typing import NamedTuple, Self
from urllib.parse import urlencode

from flask import abort, request, url_for


class Page(NamedTuple):
    number: int
    size: int
    total: int

    @classmethod
    def requested(cls, size: int, total: int) -> Self:
        page = cls(request.args.get("page", 1, type=int), size, total)
        if not 1 <= page.number <= page.last:
            abort(404, f"The list ends at page {page.last:,}.")
        return page

    @property
    def last(self) -> int:
        return max(1, math.ceil(self.total / self.size))

    @property
    def offset(self) -> int:
        return (self.number - 1) * self.size

    def address(self, number: int) -> str:
        """That of another page of the same list."""
        kept = [(name, value) for name, value in request.args.items(multi=True) if name != "page"]
        here = url_for(request.endpoint or "", _external=True, **(request.view_args or {}))
        query = urlencode(kept if number == 1 else [*kept, ("page", number)])
        return f"{here}?{query}" if query else here
