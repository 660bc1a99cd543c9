"""A SHACL engine: shapes compiled to Python, with pyshacl for the rest. It knows no schema."""
