"""Records to triples, with a module for each profile."""
