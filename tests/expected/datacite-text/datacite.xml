<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.6/metadata.xsd">
  <identifier identifierType="DOI">10.5072/shorter-winters-2025</identifier>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementedBy">10.5072/lake-ice-2025</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="ISSN" relationType="IsPublishedIn">0000-0000</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName nameType="Personal">Müller-Okafor, Jördis</creatorName>
      <givenName>Jördis</givenName>
      <familyName>Müller-Okafor</familyName>
      <nameIdentifier nameIdentifierScheme="ORCID">0000-0000-0010-0117</nameIdentifier>
    </creator>
    <creator>
      <creatorName nameType="Personal">Wierzbołowski, Tadeusz</creatorName>
    </creator>
  </creators>
  <titles>
    <title>Kürzere Winter am Grauwassersee</title>
    <title titleType="TranslatedTitle">Shorter winters at Lake Grauwasser</title>
  </titles>
  <descriptions>
    <description descriptionType="Abstract">Seit 1961 friert der Grauwassersee in jedem Jahrzehnt später zu, und er taut früher auf.</description>
  </descriptions>
  <subjects>
    <subject>Seeeis</subject>
  </subjects>
  <publisher>Lindenbrück University Press</publisher>
  <publicationYear>2025</publicationYear>
  <language>de</language>
  <resourceType resourceTypeGeneral="JournalArticle"/>
</resource>
