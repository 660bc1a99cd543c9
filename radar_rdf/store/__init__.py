"""The store: SQLite holds the records, and everything else is derived from it."""
