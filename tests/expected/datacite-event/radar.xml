<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="DOI">10.5072/weir-day</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsDescribedBy">10.5072/weirs-chapter</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Erlenried Water Board</creatorName>
    </creator>
  </creators>
  <title>Weir Day 2024</title>
  <additionalTitles>
    <additionalTitle additionalTitleType="Subtitle">A walk along the Erle</additionalTitle>
  </additionalTitles>
  <keywords>
    <keyword>weirs</keyword>
  </keywords>
  <publishers>
    <publisher>Erlenried Water Board</publisher>
  </publishers>
  <publicationYear>2024</publicationYear>
  <resource resourceType="Event"/>
</radar:radarDataset>
