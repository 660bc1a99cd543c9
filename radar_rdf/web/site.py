"""What every route needs: the settings, the catalog and the way to a page's address."""

from dataclasses import dataclass
from urllib.parse import quote

from flask import current_app, request

from radar_rdf.catalog.database import Database
from radar_rdf.lifting.profiles import Overlay
from radar_rdf.model.record import Record
from radar_rdf.settings import Settings
from radar_rdf.sparql.endpoint import Endpoint
from radar_rdf.web.addresses import page_path
from radar_rdf.web.caching import ReplyCache
from radar_rdf.web.identity import Identity

EXTENSION = "radar_rdf"


@dataclass(frozen=True)
class Site:
    settings: Settings
    database: Database
    endpoint: Endpoint
    identity: Identity
    cache: ReplyCache

    @property
    def home(self) -> str:
        """As a URI, which Werkzeug's own `url_root` is not."""
        return f"{request.scheme}://{request.host}{quote(request.script_root)}/"

    def page_of(self, record: Record) -> str:
        return self.home + page_path(record)

    def overlay(self, page: str) -> Overlay:
        return self.identity.overlay(page, self.home)

    def close(self) -> None:
        self.endpoint.close()
        self.database.close()


def site() -> Site:
    """The site that is answering this request."""
    current: Site = current_app.extensions[EXTENSION]
    return current
