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
  <title>Depth soundings of Lake Grauwasser</title>
  <descriptions>
    <description descriptionType="Abstract">Echo soundings along 40 lines across the lake.
Depths are in metres below the gauge at the jetty.</description>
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
      <geoLocationPoint>
        <latitude>47.81</latitude>
        <longitude>10.52</longitude>
      </geoLocationPoint>
    </geoLocation>
    <geoLocation>
      <geoLocationRegion>Lake Grauwasser</geoLocationRegion>
      <geoLocationBox>
        <southWestPoint>
          <latitude>47.7</latitude>
          <longitude>10.4</longitude>
        </southWestPoint>
        <northEastPoint>
          <latitude>47.9</latitude>
          <longitude>10.7</longitude>
        </northEastPoint>
      </geoLocationBox>
    </geoLocation>
  </geoLocations>
  <rights>
    <additionalRights>Free for research and teaching</additionalRights>
  </rights>
  <fundingReferences>
    <fundingReference>
      <funderName>Lindenbrück Research Council</funderName>
      <funderIdentifier type="CrossRefFunder">http://dx.doi.org/10.13039/999999999901</funderIdentifier>
    </fundingReference>
  </fundingReferences>
</radar:radarDataset>
