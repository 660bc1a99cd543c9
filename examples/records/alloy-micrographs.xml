<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<ns2:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:ns2="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset https://www.radar-service.eu/schemas/descriptive/radar/v9.2/RadarDataset.xsd">
  <identifier identifierType="DOI">10.5072/alloy-micrographs-2025</identifier>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="IsCitedBy">10.5072/article-pores(2025)17</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Ясногірська, Оксана</creatorName>
      <givenName>Оксана</givenName>
      <familyName>Ясногірська</familyName>
      <nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">https://orcid.org/0000-0000-0070-0104</nameIdentifier>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzmet795">Zelenobrod Institute of Metals</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>Castaneiro, José M.</creatorName>
      <givenName>José M.</givenName>
      <familyName>Castaneiro</familyName>
      <nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">https://orcid.org/0000-0000-0030-0143</nameIdentifier>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zz5nd293">University of Lindenbrück</creatorAffiliation>
    </creator>
  </creators>
  <contributors>
    <contributor contributorType="Supervisor">
      <contributorName>Halászvölgyi, Ödön</contributorName>
      <givenName>Ödön</givenName>
      <familyName>Halászvölgyi</familyName>
      <contributorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zzmet795">Zelenobrod Institute of Metals</contributorAffiliation>
    </contributor>
  </contributors>
  <title>Electron micrographs of fatigue cracks in a laser-melted titanium alloy</title>
  <descriptions>
    <description descriptionType="Abstract">The 860 images show the fracture surfaces of 40 Ti-6Al-4V specimens after cyclic loading. A table gives the load, the cycles to failure and the size of the pore at which each crack began.</description>
  </descriptions>
  <keywords>
    <keyword>additive manufacturing</keyword>
    <keyword>fractography</keyword>
    <keyword>porosity</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="0zzmet795">Zelenobrod Institute of Metals</publisher>
  </publishers>
  <productionYear>2024</productionYear>
  <publicationYear>2025</publicationYear>
  <language>eng</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Materials Science</controlledSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Engineering</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Image">Scanning electron micrographs</resource>
  <dataSources>
    <dataSource dataSourceDetail="Instrument">Field-emission scanning electron microscope at 15 kV</dataSource>
    <dataSource dataSourceDetail="Trial">Axial fatigue tests at a stress ratio of 0.1</dataSource>
  </dataSources>
  <rights>
    <controlledRights>CC BY-NC 4.0 Attribution-NonCommercial</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zzmet795">Zelenobrod Institute of Metals</rightsHolder>
  </rightsHolders>
  <fundingReferences>
    <fundingReference>
      <funderName>Lindenbrück Research Council</funderName>
      <funderIdentifier type="CrossRefFunder">https://doi.org/10.13039/999999999901</funderIdentifier>
      <awardNumber>LRC 1290/1-1</awardNumber>
      <awardURI>https://example.org/lrc/projects/1290</awardURI>
      <awardTitle>Pores and lifetime of printed metals</awardTitle>
    </fundingReference>
  </fundingReferences>
</ns2:radarDataset>
