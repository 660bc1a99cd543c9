<?xml version="1.0" encoding="UTF-8"?>
<radar:radarDataset xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <alternateIdentifiers>
    <alternateIdentifier alternateIdentifierType="DOI">10.5072/shorter-winters-2025</alternateIdentifier>
  </alternateIdentifiers>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementedBy">10.5072/lake-ice-2025</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="ISSN" relationType="IsPublishedIn">0000-0000</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Müller-Okafor, Jördis</creatorName>
      <givenName>Jördis</givenName>
      <familyName>Müller-Okafor</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID">0000-0000-0010-0117</nameIdentifier>
    </creator>
    <creator>
      <creatorName>Wierzbołowski, Tadeusz</creatorName>
    </creator>
  </creators>
  <title>Kürzere Winter am Grauwassersee</title>
  <additionalTitles>
    <additionalTitle additionalTitleType="TranslatedTitle">Shorter winters at Lake Grauwasser</additionalTitle>
  </additionalTitles>
  <descriptions>
    <description descriptionType="Abstract">Seit 1961 friert der Grauwassersee in jedem Jahrzehnt später zu, und er taut früher auf.</description>
  </descriptions>
  <keywords>
    <keyword>Seeeis</keyword>
  </keywords>
  <publishers>
    <publisher>Lindenbrück University Press</publisher>
  </publishers>
  <publicationYear>2025</publicationYear>
  <language>deu</language>
  <resource resourceType="Text">JournalArticle</resource>
  <rights>
    <controlledRights>CC BY-SA 4.0 Attribution-ShareAlike</controlledRights>
  </rights>
</radar:radarDataset>
