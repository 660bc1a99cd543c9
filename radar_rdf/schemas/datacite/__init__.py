"""The DataCite Metadata Schema. Every kernel is read into the fields of 4.7."""
