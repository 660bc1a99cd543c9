"""Lifts RADAR research-data metadata into RDF, validates it, and publishes it.

The names in `__all__` are the public interface. The modules are private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from radar_rdf.api import lift, read, validate
    from radar_rdf.model.changes import Change
    from radar_rdf.model.errors import RadarRdfError, ReadError, StoreError, UsageError
    from radar_rdf.model.findings import Finding, Severity
    from radar_rdf.model.record import Record
    from radar_rdf.schemas.datacite.fields import DataCiteRecord
    from radar_rdf.schemas.radar.fields import DatasetRecord, FileRecord
    from radar_rdf.schemas.re3data.fields import RepositoryRecord
    from radar_rdf.store.catalog import Catalog
    from radar_rdf.store.history import Revision, Withdrawal
    from radar_rdf.store.ingest import IngestReport
    from radar_rdf.validation.batches import Report
    from radar_rdf.web.app import create_app

__all__ = [
    "Catalog",
    "Change",
    "DataCiteRecord",
    "DatasetRecord",
    "FileRecord",
    "Finding",
    "IngestReport",
    "RadarRdfError",
    "ReadError",
    "Record",
    "Report",
    "RepositoryRecord",
    "Revision",
    "Severity",
    "StoreError",
    "UsageError",
    "Withdrawal",
    "create_app",
    "lift",
    "read",
    "validate",
]

# Each is imported when first used, so that a command or a query worker loads neither rdflib nor
# Flask unless it needs them.
_HOMES = {
    "api": ("lift", "read", "validate"),
    "store.ingest": ("IngestReport",),
    "store.catalog": ("Catalog",),
    "store.history": ("Revision", "Withdrawal"),
    "model.changes": ("Change",),
    "model.errors": ("RadarRdfError", "ReadError", "StoreError", "UsageError"),
    "model.findings": ("Finding", "Severity"),
    "schemas.datacite.fields": ("DataCiteRecord",),
    "schemas.radar.fields": ("DatasetRecord", "FileRecord"),
    "schemas.re3data.fields": ("RepositoryRecord",),
    "model.record": ("Record",),
    "validation.batches": ("Report",),
    "web.app": ("create_app",),
}


def __getattr__(name: str) -> object:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{home}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
