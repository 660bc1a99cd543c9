"""The `record` profile, and a table for each target that a description is written to."""
