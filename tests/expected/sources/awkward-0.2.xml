<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional. What only RADAR 0.2 has, under a handle. -->
<radarDataset>
  <identifier identifierType="Handle">20.500.99999/cores</identifier>
  <creator><creatorName>Maar Institute</creatorName></creator>
  <title>Core descriptions</title>
  <publisher>Maar Institute</publisher>
  <productionYear>2013</productionYear>
  <subjectArea>Geological Sciences</subjectArea>
  <resource resourceType="Text"/>
  <rights>Other<rightsType>For research only.</rightsType><rightsType>Name the institute.</rightsType></rights>
  <rightsholder>Maar Institute</rightsholder>
  <relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata" relatedMetadataScheme="CoreML" schemeURI="https://example.org/coreml.xsd">https://example.org/cores.xml</relatedIdentifier>
</radarDataset>
