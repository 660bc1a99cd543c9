<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <identifier identifierType="DOI">10.5072/maar-pollen-2016</identifier>
  <creators>
    <creator>
      <creatorName>Dornbusch, Imke</creatorName>
      <givenName>Imke</givenName>
      <familyName>Dornbusch</familyName>
    </creator>
  </creators>
  <title>Pollen counts from three maar lakes</title>
  <descriptions>
    <description descriptionType="Method">Five hundred grains were counted on each slide, at 400 times magnification.</description>
    <description descriptionType="Other">Maar Studies 7</description>
  </descriptions>
  <publishers>
    <publisher>Maar Institute</publisher>
  </publishers>
  <productionYear>2014-2015</productionYear>
  <publicationYear>2016</publicationYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Biology</controlledSubjectAreaName>
      <additionalSubjectAreaName>Palynology</additionalSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Biology</controlledSubjectAreaName>
      <additionalSubjectAreaName>Vegetation history</additionalSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="PhysicalObject">Microscope slides</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationPoint>
        <latitude>50.390</latitude>
        <longitude>6.870</longitude>
      </geoLocationPoint>
    </geoLocation>
  </geoLocations>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Maar Institute</rightsHolder>
  </rightsHolders>
  <fundingReferences>
    <fundingReference>
      <funderName>Maar Research Fund</funderName>
      <funderIdentifier type="CrossRefFunder">10.13039/999999999907</funderIdentifier>
      <awardNumber>MRF 12/3</awardNumber>
    </fundingReference>
  </fundingReferences>
</radar:radarDataset>
