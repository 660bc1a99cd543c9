<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/frozen-jetty-1963</identifier>
  <creators>
    <creator>
      <creatorName nameType="Organizational">Seenwarte Grauwasser</creatorName>
    </creator>
  </creators>
  <titles>
    <title>The jetty of Lake Grauwasser in February 1963</title>
  </titles>
  <descriptions>
    <description descriptionType="Abstract">A scan of a glass negative, in which two wardens drill through the ice beside the jetty.</description>
  </descriptions>
  <publisher>Erlenried Water Board</publisher>
  <publicationYear>2021</publicationYear>
  <resourceType resourceTypeGeneral="Image">Photograph</resourceType>
  <geoLocations>
    <geoLocation>
      <geoLocationPoint>
        <pointLatitude>47.81</pointLatitude>
        <pointLongitude>10.52</pointLongitude>
      </geoLocationPoint>
    </geoLocation>
  </geoLocations>
</resource>
