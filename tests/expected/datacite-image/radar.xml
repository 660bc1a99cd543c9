<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="DOI">10.5072/frozen-jetty-1963</alternateIdentifier>
  </alternateIdentifiers>
  <creators>
    <creator>
      <creatorName>Seenwarte Grauwasser</creatorName>
    </creator>
  </creators>
  <title>The jetty of Lake Grauwasser in February 1963</title>
  <descriptions>
    <description descriptionType="Abstract">A scan of a glass negative, in which two wardens drill through the ice beside the jetty.</description>
  </descriptions>
  <publishers>
    <publisher>Erlenried Water Board</publisher>
  </publishers>
  <productionYear>1963</productionYear>
  <publicationYear>2021</publicationYear>
  <resource resourceType="Image">Photograph</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationPoint>
        <latitude>47.81</latitude>
        <longitude>10.52</longitude>
      </geoLocationPoint>
    </geoLocation>
  </geoLocations>
  <rights>
    <controlledRights>CC0 1.0 Universal Public Domain Dedication</controlledRights>
    <additionalRights>CC0</additionalRights>
  </rights>
</radar:radarDataset>
