"""What a record is: the field tables, controlled lists, identifiers and findings."""
