<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title xml:lang="de">Die Wehre der Erle</dc:title>
  <dc:title xml:lang="en">The weirs of the Erle</dc:title>
  <dc:creator>Moor, Ada</dc:creator>
  <dc:creator>Reed, Tom</dc:creator>
  <dc:subject>Weirs</dc:subject>
  <dc:description xml:lang="en">Each weir was measured from a boat.</dc:description>
  <dc:description>Rivers of Erlenried, 4</dc:description>
  <dc:publisher>Lindenbrück University Press</dc:publisher>
  <dc:date>2024</dc:date>
  <dc:date>info:eu-repo/date/embargoEnd/2031-05-01</dc:date>
  <dc:type>Text</dc:type>
  <dc:type>Book chapter</dc:type>
  <dc:format>application/pdf</dc:format>
  <dc:identifier>https://doi.org/10.5072/weirs-chapter</dc:identifier>
  <dc:source>Mills &amp; weirs</dc:source>
  <dc:language>gsw</dc:language>
  <dc:relation>Mills &amp; weirs</dc:relation>
  <dc:coverage>The Erle</dc:coverage>
  <dc:coverage>east=8.4; north=49.0</dc:coverage>
  <dc:coverage>east=12.6; north=52.1</dc:coverage>
  <dc:coverage>1850/..</dc:coverage>
  <dc:rights>info:eu-repo/semantics/embargoedAccess</dc:rights>
  <dc:rights>https://creativecommons.org/licenses/by/3.0/de/</dc:rights>
  <dc:rights>https://creativecommons.org/publicdomain/zero/1.0/</dc:rights>
  <dc:rights>CC BY 3.0 DE</dc:rights>
  <dc:rights>CC0 1.0</dc:rights>
  <dc:rights>© The photographs: Tarnwick Museum</dc:rights>
</oai_dc:dc>
