<?xml version="1.0" encoding="UTF-8"?>
<!-- The fictional repository that holds the example records. It uses every property of re3data 4.0. -->
<re3data xmlns="http://www.re3data.org/schema/4-0">
  <repository>
    <identifiers>
      <re3data>r3d999900001</re3data>
      <doi>https://doi.org/10.5072/R3EXAMPLE</doi>
    </identifiers>
    <repositoryName language="eng">Lindenbrück Research Data Repository</repositoryName>
    <additionalName language="deu">Forschungsdatenrepositorium Lindenbrück</additionalName>
    <repositoryUrl>https://data.example.org/</repositoryUrl>
    <repositoryIdentifier>
      <repositoryIdentifierType>DOI</repositoryIdentifierType>
      <repositoryIdentifierValue>10.5072/lindenbrueck-repository</repositoryIdentifierValue>
    </repositoryIdentifier>
    <description language="eng">A fictional repository for the research data of the University of Lindenbrück and its partners, from soil moisture to variable stars.</description>
    <description language="deu">Ein erfundenes Repositorium für die Forschungsdaten der Universität Lindenbrück und ihrer Partner.</description>
    <repositoryContact>
      <repositoryContactInformation>data@example.org</repositoryContactInformation>
      <repositoryContactType>support</repositoryContactType>
    </repositoryContact>
    <repositoryContact>
      <repositoryContactInformation>https://data.example.org/contact</repositoryContactInformation>
    </repositoryContact>
    <type>institutional</type>
    <type>multidisciplinary</type>
    <size>12 datasets</size>
    <startDate>2016-04</startDate>
    <endDate>
      <closed>2060</closed>
      <offline>2085-12-31</offline>
    </endDate>
    <relatedRepository>
      <relatedRepositoryId>r3d999900002</relatedRepositoryId>
      <relatedRepositoryType>predecessor</relatedRepositoryType>
    </relatedRepository>
    <repositoryLanguage>eng</repositoryLanguage>
    <repositoryLanguage>deu</repositoryLanguage>
    <subject subjectScheme="DFG">
      <subjectId>1</subjectId>
      <subjectName>Humanities and Social Sciences</subjectName>
    </subject>
    <subject subjectScheme="DFG">
      <subjectId>23101</subjectId>
      <subjectName>Soil Sciences</subjectName>
    </subject>
    <subject subjectScheme="DFG">
      <subjectId>3</subjectId>
      <subjectName>Natural Sciences</subjectName>
    </subject>
    <missionStatementUrl>https://data.example.org/mission</missionStatementUrl>
    <contentType contentTypeScheme="COAR">
      <contentTypeId>http://purl.org/coar/resource_type/c_ddb1</contentTypeId>
      <contentTypeName>dataset</contentTypeName>
    </contentType>
    <contentType contentTypeScheme="COAR">
      <contentTypeId>http://purl.org/coar/resource_type/c_c950</contentTypeId>
      <contentTypeName>research software</contentTypeName>
    </contentType>
    <providerType>dataProvider</providerType>
    <keyword>long-tail data</keyword>
    <keyword>environmental monitoring</keyword>
    <institution>
      <institutionName language="eng">Erlenried Institute of Soil Research</institutionName>
      <institutionCountry>DEU</institutionCountry>
      <responsibilityType>technical</responsibilityType>
      <institutionIdentifier>
        <institutionIdentifierType>ROR</institutionIdentifierType>
        <institutionIdentifierUrl>https://ror.org/0zzs0e411</institutionIdentifierUrl>
      </institutionIdentifier>
      <responsibilityStartDate>2016</responsibilityStartDate>
      <responsibilityEndDate>2035</responsibilityEndDate>
    </institution>
    <institution>
      <institutionName language="eng">University of Lindenbrück</institutionName>
      <institutionAdditionalName language="deu">Universität Lindenbrück</institutionAdditionalName>
      <institutionCountry>DEU</institutionCountry>
      <responsibilityType>general</responsibilityType>
      <responsibilityType>funding</responsibilityType>
      <institutionType>non-profit</institutionType>
      <institutionUrl>https://university.example.org/</institutionUrl>
      <institutionIdentifier>
        <institutionIdentifierType>ROR</institutionIdentifierType>
        <institutionIdentifierUrl>https://ror.org/0zz5nd293</institutionIdentifierUrl>
      </institutionIdentifier>
    </institution>
    <policy>
      <policyName>Terms of use</policyName>
      <policyUrl>https://data.example.org/terms</policyUrl>
    </policy>
    <fundingInformation>
      <funderName>Lindenbrück Research Council</funderName>
      <funderIdentifier>
        <funderIdentifierType>Crossref Funder ID</funderIdentifierType>
        <funderIdentifierValue>999999999901</funderIdentifierValue>
      </funderIdentifier>
      <grantIdentifier>LRC-INF-2015-07</grantIdentifier>
    </fundingInformation>
    <databaseAccess>
      <databaseAccessType>open</databaseAccessType>
    </databaseAccess>
    <databaseLicense>
      <databaseLicenseName>CC0</databaseLicenseName>
      <databaseLicenseUrl>https://creativecommons.org/publicdomain/zero/1.0/</databaseLicenseUrl>
    </databaseLicense>
    <dataAccess>
      <dataAccessType>open</dataAccessType>
    </dataAccess>
    <dataAccess>
      <dataAccessType>restricted</dataAccessType>
      <dataAccessRestriction>registration</dataAccessRestriction>
    </dataAccess>
    <dataLicense>
      <dataLicenseName>CC BY 4.0</dataLicenseName>
      <dataLicenseUrl>https://creativecommons.org/licenses/by/4.0/</dataLicenseUrl>
    </dataLicense>
    <dataUpload>
      <dataUploadType>restricted</dataUploadType>
      <dataUploadRestriction>institutionalMembership</dataUploadRestriction>
      <dataUploadRestriction>storageLimit</dataUploadRestriction>
    </dataUpload>
    <dataUploadLicense>
      <dataUploadLicenseName>Deposit agreement</dataUploadLicenseName>
      <dataUploadLicenseUrl>https://data.example.org/deposit</dataUploadLicenseUrl>
    </dataUploadLicense>
    <software>radar-rdf</software>
    <versioning>yes</versioning>
    <api>
      <apiType>SPARQL</apiType>
      <apiUrl>https://data.example.org/sparql</apiUrl>
      <apiDocumentation>https://data.example.org/help/sparql</apiDocumentation>
    </api>
    <pidSystem>DOI</pidSystem>
    <pidSystem>hdl</pidSystem>
    <citationReference>Example Citation Index</citationReference>
    <metrics>usage statistics</metrics>
    <citationGuidelineUrl>https://data.example.org/help/citing</citationGuidelineUrl>
    <aidSystem>ORCID</aidSystem>
    <enhancedPublication>yes</enhancedPublication>
    <qualityManagement>
      <qualityManagementStatus>yes</qualityManagementStatus>
      <qualityManagementMeasure>
        <qualityManagementMeasureName>Curation checklist</qualityManagementMeasureName>
        <qualityManagementMeasureUrl>https://data.example.org/curation</qualityManagementMeasureUrl>
      </qualityManagementMeasure>
    </qualityManagement>
    <certificate>
      <certificateName>Example Seal for Data Archives</certificateName>
      <certificateStartDate>2024-03-01</certificateStartDate>
      <certificateEndDate>2029-02-28</certificateEndDate>
      <certificateUrl>https://seal.example.org/lindenbrueck</certificateUrl>
      <certificateWidget>https://seal.example.org/lindenbrueck.svg</certificateWidget>
    </certificate>
    <profile>
      <profileName>Example Alliance of Soil Archives</profileName>
      <profileUrl>https://alliance.example.org/criteria</profileUrl>
    </profile>
    <metadataStandard>
      <metadataStandardName>RADAR Metadata Schema</metadataStandardName>
      <metadataStandardUrl>https://data.example.org/help/metadata</metadataStandardUrl>
    </metadataStandard>
    <syndication>
      <syndicationType>ATOM</syndicationType>
      <syndicationUrl>https://data.example.org/feed</syndicationUrl>
    </syndication>
    <remarks>The repository, its institutions and its certificate are invented.</remarks>
    <entryDate>2016-05-02</entryDate>
    <lastUpdate>2025-10-14</lastUpdate>
  </repository>
</re3data>
