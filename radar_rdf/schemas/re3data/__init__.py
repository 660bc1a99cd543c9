"""re3data: its fields, its forms, and how its records are described."""
