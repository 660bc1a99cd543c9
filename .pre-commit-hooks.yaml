- id: radar-rdf-validate
  name: validate RADAR, DataCite and re3data metadata
  description: Checks each record against its schema, and names the line at fault.
  entry: radar-rdf validate --only-records
  language: python
  # A record may have any name, and so may a file of a package. The command tells them by content.
  files: .
  # Parallel runs would each check a package, and none would see all duplicates.
  require_serial: true
