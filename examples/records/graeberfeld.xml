<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v09/RadarDataset.xsd">
  <ns2:identifier identifierType="DOI">10.5072/graeberfeld-2019</ns2:identifier>
  <ns2:relatedIdentifiers>
    <ns2:relatedIdentifier relatedIdentifierType="ISBN" relationType="IsSupplementTo">978-0-00-000000-2</ns2:relatedIdentifier>
    <ns2:relatedIdentifier relatedIdentifierType="URN" relationType="IsReferencedBy">urn:example:fundberichte:2019-12</ns2:relatedIdentifier>
  </ns2:relatedIdentifiers>
  <ns2:creators>
    <ns2:creator>
      <ns2:creatorName>Weißenthaler, Käthe</ns2:creatorName>
      <ns2:givenName>Käthe</ns2:givenName>
      <ns2:familyName>Weißenthaler</ns2:familyName>
      <ns2:nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">0000-0000-0040-0128</ns2:nameIdentifier>
      <ns2:creatorAffiliation>Amt für Bodendenkmalpflege Oberwendelgau</ns2:creatorAffiliation>
    </ns2:creator>
    <ns2:creator>
      <ns2:creatorName>Yıldırımoğlu, Çağrı</ns2:creatorName>
      <ns2:givenName>Çağrı</ns2:givenName>
      <ns2:familyName>Yıldırımoğlu</ns2:familyName>
      <ns2:nameIdentifier schemeURI="https://isni.org/isni/" nameIdentifierScheme="ISNI">0000 9999 0040 0218</ns2:nameIdentifier>
    </ns2:creator>
  </ns2:creators>
  <ns2:contributors>
    <ns2:contributor contributorType="Editor">
      <ns2:contributorName>Großkämper, Rüdiger</ns2:contributorName>
      <ns2:givenName>Rüdiger</ns2:givenName>
      <ns2:familyName>Großkämper</ns2:familyName>
    </ns2:contributor>
  </ns2:contributors>
  <ns2:title>Grabungsdokumentation des frühmittelalterlichen Gräberfelds von Öschelrode</ns2:title>
  <ns2:additionalTitles>
    <ns2:additionalTitle additionalTitleType="TranslatedTitle">Excavation records of the early medieval cemetery at Öschelrode</ns2:additionalTitle>
  </ns2:additionalTitles>
  <ns2:descriptions>
    <ns2:description descriptionType="Abstract">In vier Kampagnen wurden in der Flur „Am Krähenbühl“ 143 Körpergräber des 6. und 7. Jahrhunderts freigelegt. Die Sammlung umfasst den Gesamtplan, Zeichnungen aller Gräber und einen Katalog der 1.206 Beigaben.</ns2:description>
    <ns2:description descriptionType="Object">Glasperlen, Gürtelbeschläge, Fibeln und Keramik</ns2:description>
  </ns2:descriptions>
  <ns2:keywords>
    <ns2:keyword>Gräberfeld</ns2:keyword>
    <ns2:keyword>Merowingerzeit</ns2:keyword>
    <ns2:keyword>Grabbeigabe</ns2:keyword>
  </ns2:keywords>
  <ns2:publishers>
    <ns2:publisher>Amt für Bodendenkmalpflege Oberwendelgau</ns2:publisher>
  </ns2:publishers>
  <ns2:productionYear>2015-2018</ns2:productionYear>
  <ns2:publicationYear>2019</ns2:publicationYear>
  <ns2:language>deu</ns2:language>
  <ns2:subjectAreas>
    <ns2:subjectArea>
      <ns2:controlledSubjectAreaName>History</ns2:controlledSubjectAreaName>
    </ns2:subjectArea>
    <ns2:subjectArea>
      <ns2:controlledSubjectAreaName>Other</ns2:controlledSubjectAreaName>
      <ns2:additionalSubjectAreaName>Archäologie</ns2:additionalSubjectAreaName>
    </ns2:subjectArea>
  </ns2:subjectAreas>
  <ns2:resource resourceType="Collection">Grabungspläne, Fundkatalog und Fotografien</ns2:resource>
  <ns2:geoLocations>
    <ns2:geoLocation>
      <ns2:geoLocationCountry>GERMANY</ns2:geoLocationCountry>
      <ns2:geoLocationRegion>Öschelrode, Oberwendelgau</ns2:geoLocationRegion>
      <ns2:geoLocationPoint>
        <ns2:latitude>50.412</ns2:latitude>
        <ns2:longitude>10.287</ns2:longitude>
      </ns2:geoLocationPoint>
    </ns2:geoLocation>
  </ns2:geoLocations>
  <ns2:dataSources>
    <ns2:dataSource dataSourceDetail="Observation">Flächengrabung</ns2:dataSource>
  </ns2:dataSources>
  <ns2:rights>
    <ns2:controlledRights>CC BY-NC-SA 4.0 Attribution-NonCommercial-ShareAlike</ns2:controlledRights>
  </ns2:rights>
  <ns2:rightsHolders>
    <ns2:rightsHolder>Amt für Bodendenkmalpflege Oberwendelgau</ns2:rightsHolder>
  </ns2:rightsHolders>
  <ns2:fundingReferences>
    <ns2:fundingReference>
      <ns2:funderName>Hedwig-Tannengrün-Stiftung</ns2:funderName>
      <ns2:funderIdentifier type="ISNI">0000 9999 0040 0330</ns2:funderIdentifier>
      <ns2:awardNumber>HTS 15/08</ns2:awardNumber>
    </ns2:fundingReference>
  </ns2:fundingReferences>
</radarDataset>
