<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/maar-pollen-2016</identifier>
  <creators>
    <creator>
      <creatorName nameType="Personal">Dornbusch, Imke</creatorName>
      <givenName>Imke</givenName>
      <familyName>Dornbusch</familyName>
    </creator>
  </creators>
  <titles>
    <title>Pollen counts from three maar lakes</title>
  </titles>
  <descriptions>
    <description descriptionType="Methods">Five hundred grains were counted on each slide, at 400 times magnification.</description>
    <description descriptionType="SeriesInformation">Maar Studies 7</description>
  </descriptions>
  <publisher>Maar Institute</publisher>
  <dates>
    <date dateType="Created">2014/2015</date>
    <date dateType="Issued">2016</date>
  </dates>
  <publicationYear>2016</publicationYear>
  <subjects>
    <subject subjectScheme="RADAR">Biology</subject>
    <subject>Palynology</subject>
    <subject>Vegetation history</subject>
  </subjects>
  <resourceType resourceTypeGeneral="PhysicalObject">Microscope slides</resourceType>
  <geoLocations>
    <geoLocation>
      <geoLocationPoint>
        <pointLatitude>50.390</pointLatitude>
        <pointLongitude>6.870</pointLongitude>
      </geoLocationPoint>
    </geoLocation>
  </geoLocations>
  <rightsList>
    <rights rightsURI="https://creativecommons.org/licenses/by/4.0/" rightsIdentifier="CC-BY-4.0" rightsIdentifierScheme="SPDX" schemeURI="https://spdx.org/licenses/">CC BY 4.0 Attribution</rights>
  </rightsList>
  <contributors>
    <contributor contributorType="RightsHolder">
      <contributorName nameType="Organizational">Maar Institute</contributorName>
    </contributor>
  </contributors>
  <fundingReferences>
    <fundingReference>
      <funderName>Maar Research Fund</funderName>
      <funderIdentifier funderIdentifierType="Crossref Funder ID">10.13039/999999999907</funderIdentifier>
      <awardNumber>MRF 12/3</awardNumber>
    </fundingReference>
  </fundingReferences>
</resource>
