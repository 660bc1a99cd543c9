<?xml version="1.0" encoding="UTF-8"?>
<resource xmlns="http://datacite.org/schema/kernel-4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://datacite.org/schema/kernel-4 https://schema.datacite.org/meta/kernel-4.7/metadata.xsd">
  <identifier identifierType="DOI">10.5072/shorter-winters-2025</identifier>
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
    <title xml:lang="de">Kürzere Winter am Grauwassersee</title>
    <title titleType="TranslatedTitle" xml:lang="en">Shorter winters at Lake Grauwasser</title>
  </titles>
  <publisher>Lindenbrück University Press</publisher>
  <publicationYear>2025</publicationYear>
  <resourceType resourceTypeGeneral="JournalArticle"/>
  <subjects>
    <subject xml:lang="de">Seeeis</subject>
  </subjects>
  <dates>
    <date dateType="Accepted">2025-04-11</date>
    <date dateType="Issued">2025-05</date>
  </dates>
  <language>de</language>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementedBy" resourceTypeGeneral="Dataset">10.5072/lake-ice-2025</relatedIdentifier>
  </relatedIdentifiers>
  <sizes>
    <size>14 pages</size>
  </sizes>
  <formats>
    <format>application/pdf</format>
  </formats>
  <rightsList>
    <rights rightsIdentifier="CC-BY-SA-4.0" rightsIdentifierScheme="SPDX"/>
  </rightsList>
  <descriptions>
    <description descriptionType="Abstract" xml:lang="de">Seit 1961 friert der Grauwassersee in jedem Jahrzehnt später zu, und er taut früher auf.</description>
  </descriptions>
  <relatedItems>
    <relatedItem relatedItemType="Journal" relationType="IsPublishedIn">
      <relatedItemIdentifier relatedItemIdentifierType="ISSN">0000-0000</relatedItemIdentifier>
      <titles>
        <title>Lindenbrücker Hefte zur Seenkunde</title>
      </titles>
      <volume>41</volume>
      <issue>2</issue>
      <firstPage>101</firstPage>
      <lastPage>114</lastPage>
    </relatedItem>
  </relatedItems>
</resource>
