<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.7/metadata.xsd">
  <identifier identifierType="DOI">10.5072/frozen-jetty-1963</identifier>
  <creators>
    <creator>
      <creatorName nameType="Organizational">Seenwarte Grauwasser</creatorName>
    </creator>
  </creators>
  <titles>
    <title xml:lang="en-GB">The jetty of Lake Grauwasser in February 1963</title>
  </titles>
  <publisher>Erlenried Water Board</publisher>
  <publicationYear>2021</publicationYear>
  <resourceType resourceTypeGeneral="Image">Photograph</resourceType>
  <dates>
    <date dateType="Created">1963-02</date>
  </dates>
  <sizes>
    <size>6000 × 4000 pixels</size>
  </sizes>
  <formats>
    <format>image/tiff</format>
  </formats>
  <rightsList>
    <rights rightsURI="http://creativecommons.org/publicdomain/zero/1.0">CC0</rights>
  </rightsList>
  <descriptions>
    <description descriptionType="Abstract">A scan of a glass negative, in which two wardens drill through the ice beside the jetty.</description>
  </descriptions>
  <geoLocations>
    <geoLocation>
      <geoLocationPoint>
        <pointLongitude>10.52</pointLongitude>
        <pointLatitude>47.81</pointLatitude>
      </geoLocationPoint>
    </geoLocation>
  </geoLocations>
</resource>
