<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="DOI">10.5072/ferry-log-1911</alternateIdentifier>
  </alternateIdentifiers>
  <title>Log of the Grauwasser ferry, 1911</title>
  <publicationYear>2018</publicationYear>
  <resource resourceType="Text"/>
</radar:radarDataset>
