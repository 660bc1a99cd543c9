"""Records to findings, by SHACL."""
