"""What every route needs: the settings, the catalog and the way to a page's address."""

from dataclasses import dataclass

from flask import current_app, url_for

from radar_rdf.catalog.database import Database
from radar_rdf.lifting.profiles import Overlay
from radar_rdf.settings import Settings
from radar_rdf.sparql.endpoint import Endpoint

EXTENSION = "radar_rdf"


@dataclass(frozen=True)
class Site:
    settings: Settings
    database: Database
    endpoint: Endpoint

    def overlay(self, page: str) -> Overlay:
        return Overlay(
            page=page,
            catalog=url_for("datasets.home", _external=True),
            catalog_name=self.settings.site_name,
        )

    def close(self) -> None:
        self.endpoint.close()
        self.database.close()


def site() -> Site:
    """The site that is answering this request."""
    current: Site = current_app.extensions[EXTENSION]
    return current
