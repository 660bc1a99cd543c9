"""The two kinds of store that a query can go to."""

from dataclasses import dataclass, field
from typing import NamedTuple, Self

from radar_rdf.settings import Settings


class Snapshot(NamedTuple):
    folder: str
    stamp: int
    """Tells a rebuilt snapshot from the damaged one that had its name."""


@dataclass(frozen=True)
class OutsideServer:
    query_address: str
    update_address: str
    graph: str
    auth: str
    user: str = field(repr=False)
    password: str = field(repr=False)

    @classmethod
    def of(cls, settings: Settings) -> Self | None:
        if settings.sparql_endpoint is None:
            return None
        return cls(
            settings.sparql_endpoint,
            settings.sparql_update_endpoint or settings.sparql_endpoint,
            settings.sparql_graph,
            settings.sparql_auth,
            settings.sparql_user or "",
            settings.sparql_password or "",
        )

    @property
    def credentials(self) -> tuple[str, str]:
        return self.user, self.password
