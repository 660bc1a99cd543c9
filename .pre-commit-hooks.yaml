- id: radar-rdf-validate
  name: validate RADAR and re3data metadata
  description: Checks each record against its schema, and names the line at fault.
  entry: radar-rdf validate
  language: python
  files: (\.xml|RADAR_DATASET_DESCRIPTIVE_METADATA)$
  require_serial: true
