<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <identifier identifierType="Handle">20.500.99999/cores</identifier>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="URL" relationType="HasMetadata">https://example.org/cores.xml</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Maar Institute</creatorName>
    </creator>
  </creators>
  <title>Core descriptions</title>
  <publishers>
    <publisher>Maar Institute</publisher>
  </publishers>
  <productionYear>2013</productionYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Geological Science</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Text"/>
  <rights>
    <controlledRights>Other</controlledRights>
    <additionalRights>For research only.
Name the institute.</additionalRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Maar Institute</rightsHolder>
  </rightsHolders>
</radar:radarDataset>
