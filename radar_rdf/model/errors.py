"""Faults in a run. Faults in a record that could be read are findings, not exceptions."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pathlib import Path

    from radar_rdf.model.findings import Finding


class RadarRdfError(Exception):
    """The base of every exception that this package raises."""


class UsageError(RadarRdfError):
    """A path, argument or setting can't be used."""


class StoreError(RadarRdfError):
    """A store can't be opened or written."""


class DamagedStoreError(StoreError):
    """A store's catalog is not as it was written."""

    def __init__(self, folder: "Path", fault: str) -> None:
        super().__init__(folder, fault)
        self.folder = folder
        self.fault = fault

    def __str__(self) -> str:
        return f"{self.folder}: the store is damaged: {self.fault}: restore it from a backup"


class StoreChangedError(StoreError):
    """A store was written during a read that could not lock it. Another try may well succeed."""


class HarvestError(RadarRdfError):
    """A server can't be harvested any further."""


class ReadError(RadarRdfError):
    """A file holds nothing that can be read as a record."""

    def __init__(self, finding: "Finding") -> None:
        super().__init__(finding)
        self.finding = finding
