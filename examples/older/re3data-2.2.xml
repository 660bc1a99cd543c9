<?xml version="1.0" encoding="utf-8"?>
<!-- A fictional repository in re3data's schema 2.2, with the empty elements that the registry writes. -->
<r3d:re3data xmlns:r3d="http://www.re3data.org/schema/2-2">
  <r3d:repository>
    <r3d:re3data.orgIdentifier>r3d999900022</r3d:re3data.orgIdentifier>
    <r3d:repositoryName language="eng">Lindenbrück Election Archive</r3d:repositoryName>
    <r3d:additionalName language="deu">Wahlarchiv Lindenbrück</r3d:additionalName>
    <r3d:repositoryURL>https://elections.example.org/</r3d:repositoryURL>
    <r3d:repositoryIdentifier>FAIRsharing_doi:10.5072/FAIRsharing.example</r3d:repositoryIdentifier>
    <r3d:description language="eng">A fictional archive of local election results, ballot papers and the maps of polling districts.</r3d:description>
    <r3d:repositoryContact>archive@example.org</r3d:repositoryContact>
    <r3d:type>disciplinary</r3d:type>
    <r3d:size updated="2019-03-04">412 datasets</r3d:size>
    <r3d:startDate>2009</r3d:startDate>
    <r3d:endDate>2021-06</r3d:endDate>
    <r3d:repositoryLanguage>eng</r3d:repositoryLanguage>
    <r3d:subject subjectScheme="DFG">1 Humanities and Social Sciences</r3d:subject>
    <r3d:subject subjectScheme="DFG">11104 Political Science</r3d:subject>
    <r3d:subject subjectScheme="DFG">11203 Public Finance</r3d:subject>
    <r3d:subject subjectScheme="DFG">11205 Statistics and Econometrics</r3d:subject>
    <r3d:missionStatementURL></r3d:missionStatementURL>
    <r3d:contentType contentTypeScheme="parse">Standard office documents</r3d:contentType>
    <r3d:providerType>dataProvider</r3d:providerType>
    <r3d:keyword>elections</r3d:keyword>
    <r3d:institution>
      <r3d:institutionName language="eng">University of Lindenbrück</r3d:institutionName>
      <r3d:institutionCountry>DEU</r3d:institutionCountry>
      <r3d:responsibilityType>technical</r3d:responsibilityType>
      <r3d:responsibilityType>sponsoring</r3d:responsibilityType>
      <r3d:institutionType>non-profit</r3d:institutionType>
      <r3d:institutionURL>https://www.example.org/</r3d:institutionURL>
      <r3d:institutionIdentifier>ROR:0zz5nd293</r3d:institutionIdentifier>
      <r3d:responsibilityStartDate>2009</r3d:responsibilityStartDate>
      <r3d:responsibilityEndDate></r3d:responsibilityEndDate>
      <r3d:institutionContact>https://www.example.org/contact</r3d:institutionContact>
    </r3d:institution>
    <r3d:policy>
      <r3d:policyName>Terms of use</r3d:policyName>
      <r3d:policyURL>https://elections.example.org/terms</r3d:policyURL>
    </r3d:policy>
    <r3d:databaseAccess>
      <r3d:databaseAccessType>open</r3d:databaseAccessType>
    </r3d:databaseAccess>
    <r3d:dataAccess>
      <r3d:dataAccessType>restricted</r3d:dataAccessType>
      <r3d:dataAccessRestriction>institutional membership</r3d:dataAccessRestriction>
      <r3d:dataAccessRestriction>other</r3d:dataAccessRestriction>
    </r3d:dataAccess>
    <r3d:dataLicense>
      <r3d:dataLicenseName>CC</r3d:dataLicenseName>
      <r3d:dataLicenseURL>https://creativecommons.org/licenses/by/4.0/</r3d:dataLicenseURL>
    </r3d:dataLicense>
    <r3d:dataUpload>
      <r3d:dataUploadType>closed</r3d:dataUploadType>
    </r3d:dataUpload>
    <r3d:software>
      <r3d:softwareName>DSpace</r3d:softwareName>
    </r3d:software>
    <r3d:versioning></r3d:versioning>
    <r3d:api apiType="OAI-PMH">https://elections.example.org/oai</r3d:api>
    <r3d:pidSystem>hdl</r3d:pidSystem>
    <r3d:qualityManagement>unknown</r3d:qualityManagement>
    <r3d:certificate>DSA</r3d:certificate>
    <r3d:metadataStandard>
      <r3d:metadataStandardName metadataStandardScheme="DCC">Dublin Core</r3d:metadataStandardName>
      <r3d:metadataStandardURL>http://www.dcc.ac.uk/resources/metadata-standards/dublin-core</r3d:metadataStandardURL>
    </r3d:metadataStandard>
    <r3d:syndication syndicationType="RSS">https://elections.example.org/news.rss</r3d:syndication>
    <r3d:entryDate>2014</r3d:entryDate>
    <r3d:lastUpdate>2021-07-01</r3d:lastUpdate>
  </r3d:repository>
</r3d:re3data>
