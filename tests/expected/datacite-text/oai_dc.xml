<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title xml:lang="de">Kürzere Winter am Grauwassersee</dc:title>
  <dc:title xml:lang="en">Shorter winters at Lake Grauwasser</dc:title>
  <dc:creator>Müller-Okafor, Jördis</dc:creator>
  <dc:creator>Wierzbołowski, Tadeusz</dc:creator>
  <dc:subject xml:lang="de">Seeeis</dc:subject>
  <dc:description xml:lang="de">Seit 1961 friert der Grauwassersee in jedem Jahrzehnt später zu, und er taut früher auf.</dc:description>
  <dc:publisher>Lindenbrück University Press</dc:publisher>
  <dc:date>2025-05</dc:date>
  <dc:type>Text</dc:type>
  <dc:type>JournalArticle</dc:type>
  <dc:format>application/pdf</dc:format>
  <dc:identifier>https://doi.org/10.5072/shorter-winters-2025</dc:identifier>
  <dc:source>Lindenbrücker Hefte zur Seenkunde</dc:source>
  <dc:language>de</dc:language>
  <dc:relation>https://doi.org/10.5072/lake-ice-2025</dc:relation>
  <dc:relation>urn:issn:0000-0000</dc:relation>
  <dc:rights>https://creativecommons.org/licenses/by-sa/4.0/</dc:rights>
  <dc:rights>CC BY-SA 4.0</dc:rights>
</oai_dc:dc>
