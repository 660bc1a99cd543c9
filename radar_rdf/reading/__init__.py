"""Files, folders and bytes to Records."""
