"""Faults in a run. Faults in a record that could be read are findings, not exceptions."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from radar_rdf.model.findings import Finding


class RadarRdfError(Exception):
    """The base of every exception that this package raises."""


class UsageError(RadarRdfError):
    """A path, argument or setting can't be used."""


class StoreError(RadarRdfError):
    """A store can't be opened or written."""


class HarvestError(RadarRdfError):
    """A server can't be harvested any further."""


class ReadError(RadarRdfError):
    """A file holds nothing that can be read as a record."""

    def __init__(self, finding: "Finding") -> None:
        super().__init__(finding)
        self.finding = finding
