<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset"
    xmlns:re="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarDataset.xsd">
  <re:identifier identifierType="DOI">10.5072/variable-stars-2026</re:identifier>
  <re:relatedIdentifiers>
    <re:relatedIdentifier relatedIdentifierType="URL" relationType="IsDerivedFrom">https://example.org/lucerillo/archive/frames</re:relatedIdentifier>
  </re:relatedIdentifiers>
  <re:creators>
    <re:creator>
      <re:creatorName>Lucerillo Survey Team</re:creatorName>
    </re:creator>
    <re:creator>
      <re:creatorName>Huenchullán Araya, Ximena</re:creatorName>
      <re:givenName>Ximena</re:givenName>
      <re:familyName>Huenchullán Araya</re:familyName>
      <re:nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">0000-0000-0080-0156</re:nameIdentifier>
      <re:creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzc3rr34">Cerro Lucerillo Observatory</re:creatorAffiliation>
    </re:creator>
    <re:creator>
      <re:creatorName>चंद्रवल्लीकर, अनन्या</re:creatorName>
      <re:givenName>अनन्या</re:givenName>
      <re:familyName>चंद्रवल्लीकर</re:familyName>
      <re:creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzc3rr34">Cerro Lucerillo Observatory</re:creatorAffiliation>
    </re:creator>
  </re:creators>
  <re:title>Light curves of 312 pulsating stars from the Lucerillo southern survey</re:title>
  <re:additionalTitles>
    <re:additionalTitle additionalTitleType="AlternativeTitle">Lucerillo DR1</re:additionalTitle>
  </re:additionalTitles>
  <re:descriptions>
    <re:description descriptionType="Abstract">Brightness measurements in two filters of 312 RR Lyrae and δ Scuti stars, taken on 904 nights. The catalogue lists the position, period and amplitude of each star.</re:description>
  </re:descriptions>
  <re:keywords>
    <re:keyword>variable stars</re:keyword>
    <re:keyword>photometry</re:keyword>
    <re:keyword>RR Lyrae</re:keyword>
  </re:keywords>
  <re:publishers>
    <re:publisher nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzc3rr34">Cerro Lucerillo Observatory</re:publisher>
  </re:publishers>
  <re:productionYear>2020-2025</re:productionYear>
  <re:publicationYear>2026</re:publicationYear>
  <re:language>eng</re:language>
  <re:subjectAreas>
    <re:subjectArea>
      <re:controlledSubjectAreaName>Astrophysics and Astronomy</re:controlledSubjectAreaName>
    </re:subjectArea>
  </re:subjectAreas>
  <re:resource resourceType="Dataset">Photometric time series</re:resource>
  <re:geoLocations>
    <re:geoLocation>
      <re:geoLocationCountry>CHILE</re:geoLocationCountry>
      <re:geoLocationRegion>Cerro Lucerillo</re:geoLocationRegion>
      <re:geoLocationPoint>
        <re:latitude>-29.874</re:latitude>
        <re:longitude>-70.412</re:longitude>
      </re:geoLocationPoint>
    </re:geoLocation>
  </re:geoLocations>
  <re:dataSources>
    <re:dataSource dataSourceDetail="Observation">Robotic 0.6 m telescope</re:dataSource>
  </re:dataSources>
  <re:processing>
    <re:dataProcessing>Aperture photometry relative to at least eight comparison stars per field.</re:dataProcessing>
  </re:processing>
  <re:rights>
    <re:controlledRights>CC0 1.0 Universal Public Domain Dedication</re:controlledRights>
  </re:rights>
  <re:rightsHolders>
    <re:rightsHolder nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzc3rr34">Cerro Lucerillo Observatory</re:rightsHolder>
  </re:rightsHolders>
  <re:version>1.0</re:version>
</radarDataset>
