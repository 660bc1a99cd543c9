<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="DOI">10.5072/lake-depths-2015</alternateIdentifier>
  </alternateIdentifiers>
  <creators>
    <creator>
      <creatorName>Wierzbołowski, Tadeusz</creatorName>
      <creatorAffiliation>Erlenried Water Board</creatorAffiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="Other">
      <contributorName>Lindenbrück Research Council</contributorName>
      <nameIdentifier nameIdentifierScheme="Other" schemeURI="https://doi.org/10.13039/">http://dx.doi.org/10.13039/999999999901</nameIdentifier>
    </contributor>
  </contributors>
  <title>Depth soundings of Lake Grauwasser</title>
  <descriptions>
    <description descriptionType="Abstract">Echo soundings along 40 lines across the lake.Depths are in metres below the gauge at the jetty.</description>
  </descriptions>
  <keywords>
    <keyword>bathymetry</keyword>
  </keywords>
  <publishers>
    <publisher>Erlenried Water Board</publisher>
  </publishers>
  <publicationYear>2015</publicationYear>
  <language>eng</language>
  <resource resourceType="Dataset"/>
  <geoLocations>
    <geoLocation>
      <geoLocationRegion>Lake Grauwasser</geoLocationRegion>
    </geoLocation>
  </geoLocations>
  <rights>
    <additionalRights>Free for research and teaching</additionalRights>
  </rights>
</radar:radarDataset>
