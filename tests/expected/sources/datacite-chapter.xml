<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional record: a chapter under embargo, with two licences and several shapes in one place. -->
<resource xmlns="http://datacite.org/schema/kernel-4">
  <identifier identifierType="DOI">10.5072/weirs-chapter</identifier>
  <creators>
    <creator><creatorName nameType="Personal">Moor, Ada</creatorName></creator>
    <creator>
      <creatorName nameType="Organizational">Reed, Tom</creatorName>
      <nameIdentifier nameIdentifierScheme="ORCID">0000-0000-0010-0117</nameIdentifier>
    </creator>
  </creators>
  <titles>
    <title xml:lang="de">Die Wehre der Erle</title>
    <title xml:lang="en">The weirs of the Erle</title>
  </titles>
  <publisher publisherIdentifier="https://orcid.org/0000-0000-0010-0117" publisherIdentifierScheme="ORCID">Lindenbrück University Press</publisher>
  <publicationYear>2024</publicationYear>
  <resourceType resourceTypeGeneral="Text">Book chapter</resourceType>
  <subjects>
    <subject subjectScheme="Fields of Hydrology">Weirs</subject>
  </subjects>
  <dates>
    <date dateType="Available">2031-05-01</date>
    <date dateType="Copyrighted">2023</date>
    <date dateType="Coverage">1850/</date>
    <date dateType="Other" dateInformation="The first weir">-0024</date>
  </dates>
  <language>gsw</language>
  <sizes><size>20480 bytes</size></sizes>
  <formats><format>application/pdf</format></formats>
  <rightsList>
    <rights rightsURI="info:eu-repo/semantics/embargoedAccess"/>
    <rights rightsURI="http://creativecommons.org/licenses/by/3.0/de/">CC BY 3.0 DE</rights>
    <rights rightsIdentifier="cc0-1.0" rightsIdentifierScheme="SPDX"/>
    <rights>© The photographs: Tarnwick Museum</rights>
  </rightsList>
  <descriptions>
    <description descriptionType="SeriesInformation">Rivers of Erlenried, 4</description>
    <description descriptionType="Methods" xml:lang="en">Each weir was measured from a boat.</description>
  </descriptions>
  <geoLocations>
    <geoLocation>
      <geoLocationPlace>The Erle</geoLocationPlace>
      <geoLocationPoint><pointLongitude>8.4</pointLongitude><pointLatitude>49.0</pointLatitude></geoLocationPoint>
      <geoLocationPoint><pointLongitude>12.6</pointLongitude><pointLatitude>52.1</pointLatitude></geoLocationPoint>
      <geoLocationPolygon>
        <polygonPoint><pointLongitude>7</pointLongitude><pointLatitude>48</pointLatitude></polygonPoint>
        <polygonPoint><pointLongitude>14</pointLongitude><pointLatitude>49</pointLatitude></polygonPoint>
        <polygonPoint><pointLongitude>13</pointLongitude><pointLatitude>54</pointLatitude></polygonPoint>
        <polygonPoint><pointLongitude>7</pointLongitude><pointLatitude>48</pointLatitude></polygonPoint>
      </geoLocationPolygon>
    </geoLocation>
  </geoLocations>
  <relatedItems>
    <relatedItem relatedItemType="Book" relationType="IsPublishedIn">
      <titles><title>Mills &amp; weirs</title></titles>
      <publicationYear>2024</publicationYear>
      <number numberType="Chapter">7</number>
      <firstPage>45</firstPage>
      <lastPage>67</lastPage>
      <edition>2</edition>
      <contributors>
        <contributor contributorType="Editor"><contributorName>Sedge, Ida</contributorName></contributor>
      </contributors>
    </relatedItem>
  </relatedItems>
</resource>
