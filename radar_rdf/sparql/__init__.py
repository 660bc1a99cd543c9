"""Queries: the guard, the triple store, and keeping it in step with the catalog."""
