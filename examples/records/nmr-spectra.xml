<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/nmr-spectra-2023</identifier>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsSupplementTo">10.5072/article-thiophene-rotation</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Castañeiro Ibarrúa, José María</creatorName>
      <givenName>José María</givenName>
      <familyName>Castañeiro Ibarrúa</familyName>
      <nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">0000-0000-0030-0143</nameIdentifier>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zz5nd293">University of Lindenbrück</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>霧ヶ谷, 千尋</creatorName>
      <givenName>千尋</givenName>
      <familyName>霧ヶ谷</familyName>
      <nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">0000-0000-0030-0266</nameIdentifier>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zz5nd293">University of Lindenbrück</creatorAffiliation>
    </creator>
  </creators>
  <title>¹H &amp; ¹³C NMR spectra of 18 "push–pull" thiophenes at 220 K &lt; T &lt; 320 K</title>
  <descriptions>
    <description descriptionType="Abstract">Raw &amp; processed spectra of 18 donor–acceptor thiophenes, recorded in steps of 10 K to measure the barrier to rotation about the C–N bond. All samples have a purity &gt; 98 % and a water content &lt; 0.1 %. The folder "fits" holds each compound's line-shape analysis.</description>
  </descriptions>
  <keywords>
    <keyword keywordScheme="Other" schemeURI="https://example.org/ontology/exchem/" valueURI="https://example.org/ontology/exchem/EXCHEM_0000591" classificationCode="EXCHEM_0000591" ontologyURI="https://example.org/ontology/exchem" ontologyId="exchem">nuclear magnetic resonance spectroscopy</keyword>
    <keyword>rotational barrier</keyword>
    <keyword>thiophene</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zz5nd293">University of Lindenbrück</publisher>
  </publishers>
  <productionYear>2022</productionYear>
  <publicationYear>2023</publicationYear>
  <language>eng</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Chemistry</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Dataset">NMR spectra</resource>
  <dataSources>
    <dataSource dataSourceDetail="Instrument">500 MHz spectrometer with a variable-temperature probe</dataSource>
  </dataSources>
  <software>
    <softwareType type="Resource Viewing">
      <softwareName softwareVersion="4.1">SpinDesk</softwareName>
      <alternativeSoftwareName alternativeSoftwareVersion="1.3">OpenFID</alternativeSoftwareName>
    </softwareType>
  </software>
  <rights>
    <controlledRights>CC BY-SA 4.0 Attribution-ShareAlike</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zz5nd293">University of Lindenbrück</rightsHolder>
  </rightsHolders>
  <relatedInformations>
    <relatedInformation relatedInformationType="Molecular formula of the parent compound">C7H9NOS</relatedInformation>
  </relatedInformations>
  <fundingReferences>
    <fundingReference>
      <funderName>Lindenbrück Research Council</funderName>
      <funderIdentifier type="CrossRefFunder">10.13039/999999999901</funderIdentifier>
      <awardNumber>LRC 871/2-2</awardNumber>
    </fundingReference>
  </fundingReferences>
</ns2:radarDataset>
