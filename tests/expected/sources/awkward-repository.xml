<?xml version="1.0" encoding="UTF-8"?>
<!-- Fictional. It has no error, but no description or publisher either. -->
<re3data xmlns="http://www.re3data.org/schema/4-0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <repository>
    <identifiers>
      <re3data>r3d999900003</re3data>
      <doi>none yet</doi>
    </identifiers>
    <repositoryName language="nds">Möhlendiek &lt;Archiv&gt;</repositoryName>
    <repositoryUrl>https://ponds.example.org/</repositoryUrl>
    <repositoryContact>
      <repositoryContactInformation>Ring twice</repositoryContactInformation>
    </repositoryContact>
    <type>other</type>
    <repositoryLanguage>nds</repositoryLanguage>
    <subject subjectScheme="DFG">
      <subjectId>11104</subjectId>
      <subjectName>Political Science</subjectName>
    </subject>
    <contentType contentTypeScheme="COAR" xsi:nil="true"/>
    <providerType>serviceProvider</providerType>
    <institution>
      <institutionName language="eng">Tarnwick Museum</institutionName>
      <institutionCountry>AAA</institutionCountry>
    </institution>
    <fundingInformation>
      <funderName>Mill Trust</funderName>
      <grantIdentifier>MT-1</grantIdentifier>
      <grantIdentifier>MT-2</grantIdentifier>
    </fundingInformation>
    <databaseAccess>
      <databaseAccessType>restricted</databaseAccessType>
      <databaseAccessRestriction>registration</databaseAccessRestriction>
    </databaseAccess>
    <databaseLicense>
      <databaseLicenseName>CC</databaseLicenseName>
      <databaseLicenseUrl>https://creativecommons.org/licenses/by/4.0/</databaseLicenseUrl>
    </databaseLicense>
    <databaseLicense>
      <databaseLicenseName>other</databaseLicenseName>
      <databaseLicenseUrl>https://ponds.example.org/terms</databaseLicenseUrl>
    </databaseLicense>
    <dataAccess>
      <dataAccessType>closed</dataAccessType>
    </dataAccess>
    <dataLicense>
      <dataLicenseName>Copyrights</dataLicenseName>
      <dataLicenseUrl>https://ponds.example.org/copyright</dataLicenseUrl>
    </dataLicense>
    <dataUpload>
      <dataUploadType>closed</dataUploadType>
    </dataUpload>
    <api>
      <apiType>REST</apiType>
      <apiDocumentation>https://ponds.example.org/api</apiDocumentation>
    </api>
    <entryDate>2020-01-02</entryDate>
    <lastUpdate>2021-03-04</lastUpdate>
  </repository>
</re3data>
