"""The versions of RADAR's metadata schema."""

from radar_rdf.model.errors import UsageError

VERSIONS = ("0.2", "0.5", "09", "9.1", "9.2", "9.3")
NEWEST = VERSIONS[-1]


def between(first: str | None = None, last: str | None = None) -> tuple[str, ...]:
    """The versions from one to another, both included."""
    return VERSIONS[VERSIONS.index(first or VERSIONS[0]) : VERSIONS.index(last or NEWEST) + 1]


WITH_XSD = between("09")
"""The others are known only from their documents."""


def require(version: str) -> None:
    if version not in VERSIONS:
        raise UsageError(f'there is no RADAR schema "{version}": use {", ".join(VERSIONS)}')
