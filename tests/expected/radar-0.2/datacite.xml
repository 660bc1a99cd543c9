<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/maar-cores-2014</identifier>
  <creators>
    <creator>
      <creatorName>Dornbusch, Imke</creatorName>
      <affiliation>Maar Institute</affiliation>
    </creator>
  </creators>
  <fundingReferences>
    <fundingReference>
      <funderName>Maar Research Fund</funderName>
    </fundingReference>
  </fundingReferences>
  <titles>
    <title>Ash layers in sediment cores from three maar lakes</title>
  </titles>
  <descriptions>
    <description descriptionType="Abstract">The depth, thickness and colour of every ash layer in nine cores.</description>
    <description descriptionType="TechnicalInfo">Software (Resource Processing): CoreScan 1.2; alternatives: OpenCore 0.4</description>
  </descriptions>
  <publisher>Maar Institute</publisher>
  <dates>
    <date dateType="Created">2013</date>
  </dates>
  <language>de</language>
  <subjects>
    <subject subjectScheme="RADAR">Geological Science</subject>
    <subject>Volcanology</subject>
  </subjects>
  <resourceType resourceTypeGeneral="Dataset">Core logs</resourceType>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Germany</geoLocationPlace>
      <geoLocationPoint>
        <pointLatitude>50.390</pointLatitude>
        <pointLongitude>6.870</pointLongitude>
      </geoLocationPoint>
      <geoLocationBox>
        <southBoundLatitude>50.1</southBoundLatitude>
        <westBoundLongitude>5.8</westBoundLongitude>
        <northBoundLatitude>50.9</northBoundLatitude>
        <eastBoundLongitude>6.9</eastBoundLongitude>
      </geoLocationBox>
    </geoLocation>
  </geoLocations>
  <rightsList>
    <rights rightsURI="https://creativecommons.org/licenses/by/4.0/" rightsIdentifier="CC-BY-4.0" rightsIdentifierScheme="SPDX" schemeURI="https://spdx.org/licenses/">CC BY 4.0 Attribution</rights>
    <rights>The maps are excepted.</rights>
  </rightsList>
  <contributors>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Organizational">Maar Institute</contributorName>
    </contributor>
  </contributors>
</resource>
