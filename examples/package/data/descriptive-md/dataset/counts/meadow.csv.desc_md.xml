<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional example. -->
<radar:radarFile xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-file">
  <creators>
    <creator>
      <creatorName>Oyelaran, Tunde</creatorName>
    </creator>
  </creators>
  <title>meadow.csv</title>
  <descriptions>
    <description descriptionType="Abstract">The counts from the hay meadow, which was mown after the July walk.</description>
  </descriptions>
  <productionYear>2024</productionYear>
  <geoLocations>
    <geoLocation>
      <geoLocationRegion>Erlenried hay meadow</geoLocationRegion>
      <geoLocationPoint>
        <latitude>48.7298</latitude>
        <longitude>9.1121</longitude>
      </geoLocationPoint>
    </geoLocation>
  </geoLocations>
</radar:radarFile>
