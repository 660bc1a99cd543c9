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
  <contributors>
    <contributor contributorType="Other">
      <contributorName>Lindenbrück Research Council</contributorName>
      <nameIdentifier nameIdentifierScheme="FundRef">http://dx.doi.org/10.13039/999999999901</nameIdentifier>
    </contributor>
  </contributors>
  <dates>
    <date dateType="Collected">2014-06-02/2014-06-13</date>
  </dates>
  <language>eng</language>
  <rightsList>
    <rights>Free for research and teaching</rights>
  </rightsList>
  <descriptions>
    <description descriptionType="Abstract">Echo soundings along 40 lines across the lake.Depths are in metres below the gauge at the jetty.</description>
  </descriptions>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>Lake Grauwasser</geoLocationPlace>
    </geoLocation>
  </geoLocations>
</resource>
