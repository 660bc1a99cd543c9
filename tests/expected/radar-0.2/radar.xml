<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <identifier identifierType="DOI"> 10.5072/maar-cores-2014 </identifier>
  <creators>
    <creator>
      <creatorName>Dornbusch, Imke</creatorName>
      <creatorAffiliation>Maar Institute</creatorAffiliation>
    </creator>
  </creators>
  <title>Ash layers in sediment cores from three maar lakes</title>
  <descriptions>
    <description descriptionType="Abstract">The depth, thickness and colour of every ash layer in nine cores.</description>
  </descriptions>
  <publishers>
    <publisher>Maar Institute</publisher>
  </publishers>
  <productionYear>2013</productionYear>
  <language>deu</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Geological Science</controlledSubjectAreaName>
      <additionalSubjectAreaName>Volcanology</additionalSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">Core logs</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationCountry>GERMANY</geoLocationCountry>
      <geoLocationPoint>
        <latitude>50.390</latitude>
        <longitude>6.870</longitude>
      </geoLocationPoint>
    </geoLocation>
    <geoLocation>
      <geoLocationCountry>GERMANY</geoLocationCountry>
      <geoLocationBox>
        <southWestPoint>
          <latitude>50.1</latitude>
          <longitude>5.8</longitude>
        </southWestPoint>
        <northEastPoint>
          <latitude>50.9</latitude>
          <longitude>6.9</longitude>
        </northEastPoint>
      </geoLocationBox>
    </geoLocation>
  </geoLocations>
  <software>
    <softwareType type="Resource Processing">
      <softwareName softwareVersion="1.2">CoreScan</softwareName>
      <alternativeSoftwareName alternativeSoftwareVersion="0.4">OpenCore</alternativeSoftwareName>
    </softwareType>
  </software>
  <rights>
    <controlledRights>CC BY 4.0 Attribution</controlledRights>
    <additionalRights>The maps are excepted.</additionalRights>
  </rights>
  <rightsHolders>
    <rightsHolder>Maar Institute</rightsHolder>
  </rightsHolders>
  <fundingReferences>
    <fundingReference>
      <funderName>Maar Research Fund</funderName>
    </fundingReference>
  </fundingReferences>
</radar:radarDataset>
