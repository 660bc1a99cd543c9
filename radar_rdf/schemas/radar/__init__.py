"""RADAR: its fields, its versions and their forms, and how its records are described."""
