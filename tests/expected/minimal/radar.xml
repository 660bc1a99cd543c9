<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <identifier identifierType="DOI">10.5072/harbour-tolls-2021</identifier>
  <creators>
    <creator>
      <creatorName>Brækkevold, Åsmund</creatorName>
    </creator>
  </creators>
  <title>Ships entered in the toll books of Sankt Aldemar, 1721–1760</title>
  <publishers>
    <publisher>Sankt Aldemar Town Archive</publisher>
  </publishers>
  <productionYear>2020</productionYear>
  <publicationYear>2021</publicationYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>History</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset"/>
  <rights>
    <controlledRights>CC0 1.0 Universal Public Domain Dedication</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Sankt Aldemar Town Archive</rightsHolder>
  </rightsHolders>
</radar:radarDataset>
