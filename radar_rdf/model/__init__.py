"""What a record is: RDF terms, identifiers, lists, field tables, findings, and its description."""
