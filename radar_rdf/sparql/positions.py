"""How far along the log each outside server is. It is kept with what `reindex` leaves alone."""

import hashlib
import sqlite3

from radar_rdf.catalog.changelog import Position
from radar_rdf.catalog.database import Database, get_state, set_state
from radar_rdf.sparql.stores import OutsideServer

UNKNOWN = Position("", 0)


def load(connection: sqlite3.Connection, server: OutsideServer) -> Position:
    generation, _, number = (get_state(connection, _key(server)) or "").partition(" ")
    return Position(generation, int(number or 0))


def save(database: Database, server: OutsideServer, position: Position) -> None:
    with database.writing() as connection:
        set_state(connection, _key(server), f"{position.generation} {position.number}")


def _key(server: OutsideServer) -> str:
    """Hashed, since an address may carry an access key."""
    return "sync " + hashlib.sha256(f"{server.query_address} {server.graph}".encode()).hexdigest()
