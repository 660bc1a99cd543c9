<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional example: the people, institutions, identifiers and data are invented. -->
<rd:radarDataset
    xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements"
    xmlns:rd="http://radar-service.eu/schemas/descriptive/radar/v09/radar-dataset">
  <identifier identifierType="DOI">10.5072/gapwright-2.1.0</identifier>
  <relatedIdentifiers>
    <relatedIdentifier relatedIdentifierType="URL" relationType="IsDocumentedBy">https://example.org/gapwright/manual/</relatedIdentifier>
    <relatedIdentifier relatedIdentifierType="DOI" relationType="Compiles">10.5072/soil-moisture-2024</relatedIdentifier>
  </relatedIdentifiers>
  <creators>
    <creator>
      <creatorName>Þórhallsdóttir, Sólrún</creatorName>
      <givenName>Sólrún</givenName>
      <familyName>Þórhallsdóttir</familyName>
      <nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">0000-0000-0090-0130</nameIdentifier>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zz5nd293">University of Lindenbrück</creatorAffiliation>
    </creator>
    <creator>
      <creatorName>Nguyễn, Thị Lan Chi</creatorName>
      <givenName>Thị Lan Chi</givenName>
      <familyName>Nguyễn</familyName>
      <nameIdentifier schemeURI="https://orcid.org/" nameIdentifierScheme="ORCID">0000-0000-0010-023X</nameIdentifier>
      <creatorAffiliation schemeURI="https://ror.org/" affiliationIdentifierScheme="ROR" affiliationIdentifier="https://ror.org/0zz5nd293">University of Lindenbrück</creatorAffiliation>
    </creator>
  </creators>
  <title>Gapwright: a library for finding and filling gaps in sensor time series</title>
  <descriptions>
    <description descriptionType="Abstract">Gapwright finds spikes, stuck values and gaps in regularly sampled measurements, fills short gaps and flags every value that it changes. The archive holds the source code, the tests and the manual.</description>
    <description descriptionType="TechnicalRemarks">Requires Python &gt;= 3.10.</description>
  </descriptions>
  <keywords>
    <keyword>quality control</keyword>
    <keyword>interpolation</keyword>
    <keyword>sensor network</keyword>
  </keywords>
  <publishers>
    <publisher nameIdentifierScheme="ROR" schemeURI="https://ror.org/" nameIdentifier="https://ror.org/0zz5nd293">University of Lindenbrück</publisher>
  </publishers>
  <productionYear>2023</productionYear>
  <publicationYear>2023</publicationYear>
  <language>eng</language>
  <subjectAreas>
    <subjectArea>
      <controlledSubjectAreaName>Software Technology</controlledSubjectAreaName>
    </subjectArea>
    <subjectArea>
      <controlledSubjectAreaName>Computer Science</controlledSubjectAreaName>
    </subjectArea>
  </subjectAreas>
  <resource resourceType="Software">Python library</resource>
  <rights>
    <controlledRights>MIT License</controlledRights>
  </rights>
  <rightsHolders>
    <rightsHolder>The Gapwright authors</rightsHolder>
  </rightsHolders>
  <version>2.1.0</version>
</rd:radarDataset>
