<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.7/metadata.xsd">
  <identifier identifierType="DOI">10.5072/weir-day</identifier>
  <creators>
    <creator>
      <creatorName nameType="Organizational">Erlenried Water Board</creatorName>
    </creator>
  </creators>
  <titles>
    <title>Weir Day 2024</title>
    <title titleType="Subtitle">A walk along the Erle</title>
  </titles>
  <publisher>Erlenried Water Board</publisher>
  <publicationYear>2024</publicationYear>
  <resourceType resourceTypeGeneral="Event"/>
  <subjects>
    <subject>weirs</subject>
  </subjects>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsDescribedBy">10.5072/weirs-chapter</relatedIdentifier>
  </relatedIdentifiers>
</resource>
