<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.7/metadata.xsd">
  <identifier identifierType="DOI">10.5072/lake-depths-2015</identifier>
  <creators>
    <creator>
      <creatorName>Wierzbołowski, Tadeusz</creatorName>
      <affiliation>Erlenried Water Board</affiliation>
    </creator>
  </creators>
  <titles>
    <title>Depth soundings of Lake Grauwasser</title>
  </titles>
  <publisher>Erlenried Water Board</publisher>
  <publicationYear>2015</publicationYear>
  <resourceType resourceTypeGeneral="Dataset"/>
  <subjects>
    <subject>bathymetry</subject>
  </subjects>
  <dates>
    <date dateType="Collected">2014-06-02/2014-06-13</date>
  </dates>
  <language>eng</language>
  <rightsList>
    <rights>Free for research and teaching</rights>
  </rightsList>
  <descriptions>
    <description descriptionType="Abstract">Echo soundings along 40 lines across the lake.<br/>Depths are in metres below the gauge at the jetty.</description>
  </descriptions>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Lake Grauwasser</geoLocationPlace>
      <geoLocationPoint>
        <pointLongitude>10.52</pointLongitude>
        <pointLatitude>47.81</pointLatitude>
      </geoLocationPoint>
      <geoLocationBox>
        <westBoundLongitude>10.4</westBoundLongitude>
        <eastBoundLongitude>10.7</eastBoundLongitude>
        <southBoundLatitude>47.7</southBoundLatitude>
        <northBoundLatitude>47.9</northBoundLatitude>
      </geoLocationBox>
    </geoLocation>
  </geoLocations>
  <fundingReferences>
    <fundingReference>
      <funderName>Lindenbrück Research Council</funderName>
      <funderIdentifier funderIdentifierType="Crossref Funder ID">http://dx.doi.org/10.13039/999999999901</funderIdentifier>
    </fundingReference>
  </fundingReferences>
</resource>
