"""Writes the files that are generated from the field tables and the ontology."""
