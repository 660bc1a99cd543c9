<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="DOI">10.5072/weirs-chapter</alternateIdentifier>
  </alternateIdentifiers>
  <creators>
    <creator>
      <creatorName>Moor, Ada</creatorName>
    </creator>
    <creator>
      <creatorName>Reed, Tom</creatorName>
    </creator>
  </creators>
  <title>Die Wehre der Erle</title>
  <additionalTitles>
    <additionalTitle additionalTitleType="Other">The weirs of the Erle</additionalTitle>
  </additionalTitles>
  <descriptions>
    <description descriptionType="Other">Rivers of Erlenried, 4</description>
    <description descriptionType="Method">Each weir was measured from a boat.</description>
  </descriptions>
  <keywords>
    <keyword keywordScheme="Other">Weirs</keyword>
  </keywords>
  <publishers>
    <publisher>Lindenbrück University Press</publisher>
  </publishers>
  <publicationYear>2024</publicationYear>
  <resource resourceType="Text">Book chapter</resource>
  <geoLocations>
    <geoLocation>
      <geoLocationRegion>The Erle</geoLocationRegion>
    </geoLocation>
    <geoLocation>
      <geoLocationPoint>
        <latitude>49.0</latitude>
        <longitude>8.4</longitude>
      </geoLocationPoint>
    </geoLocation>
    <geoLocation>
      <geoLocationPoint>
        <latitude>52.1</latitude>
        <longitude>12.6</longitude>
      </geoLocationPoint>
    </geoLocation>
  </geoLocations>
  <rights>
    <controlledRights>CC0 1.0 Universal Public Domain Dedication</controlledRights>
    <additionalRights>CC BY 3.0 DE
https://creativecommons.org/licenses/by/3.0/de/
© The photographs: Tarnwick Museum
Embargoed access</additionalRights>
  </rights>
</radar:radarDataset>
