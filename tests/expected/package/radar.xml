<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <identifier identifierType="DOI">10.5072/bumblebees-2024</identifier>
  <creators>
    <creator>
      <creatorName>Haverkamp, Ilse</creatorName>
      <givenName>Ilse</givenName>
      <familyName>Haverkamp</familyName>
      <creatorAffiliation>Erlenried Field Station</creatorAffiliation>
    </creator>
  </creators>
  <title>Bumblebee counts on a hay meadow and a road verge, summer 2024</title>
  <descriptions>
    <description descriptionType="Abstract">Bumblebees were counted once a month along two fixed transects of 200 metres, one across an unfertilised hay meadow and one beside a country road.</description>
  </descriptions>
  <keywords>
    <keyword>pollinators</keyword>
    <keyword>transect counts</keyword>
  </keywords>
  <publishers>
    <publisher>Erlenried Field Station</publisher>
  </publishers>
  <productionYear>2024</productionYear>
  <publicationYear>2025</publicationYear>
  <language>eng</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Biology</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Field counts</resource>
  <rights>
    <controlledRights>CC0 1.0 Universal Public Domain Dedication</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Haverkamp, Ilse</rightsHolder>
  </rightsHolders>
</radar:radarDataset>
