<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example. Faults: the publicationYear "24" has only two digits, and the latitude 94.2 is above 90. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/faulty-bad-values</identifier>
  <creators>
    <creator>
      <creatorName>Kivirannas, Aino</creatorName>
      <givenName>Aino</givenName>
      <familyName>Kivirannas</familyName>
    </creator>
  </creators>
  <title>Snow depth along the Fennbach ridge</title>
  <descriptions>
    <description descriptionType="Abstract">Snow depth was read every week at 30 stakes along a ridge during the first four months of 2023.</description>
  </descriptions>
  <publishers>
    <publisher>Fennbach Field Station</publisher>
  </publishers>
  <productionYear>2023</productionYear>
  <publicationYear>24</publicationYear>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Geography</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Stake readings</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationRegion>Fennbach ridge</geoLocationRegion>
      <geoLocationPoint>
        <latitude>94.2</latitude>
        <longitude>11.3</longitude>
      </geoLocationPoint>
    </geoLocation>
  </geoLocations>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Fennbach Field Station</rightsHolder>
  </rightsHolders>
</ns2:radarDataset>
