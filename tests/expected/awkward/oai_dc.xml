<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>50% of R&amp;D: {ponds} \ &lt;/script&gt;
    on two lines</dc:title>
  <dc:title>Pond book</dc:title>
  <dc:creator>Pond Survey Group</dc:creator>
  <dc:creator>Roe and Doe, Jo</dc:creator>
  <dc:creator>Ostrander, Wiebke</dc:creator>
  <dc:creator>Mill Club</dc:creator>
  <dc:subject>Mühlteich</dc:subject>
  <dc:subject>ponds; mills</dc:subject>
  <dc:subject>Molinology</dc:subject>
  <dc:subject>Limnology</dc:subject>
  <dc:description>Too short.</dc:description>
  <dc:description>Open with&#13;any editor.</dc:description>
  <dc:description>A mill pond.</dc:description>
  <dc:description>Nothing else.</dc:description>
  <dc:description>Funding: Mill Trust</dc:description>
  <dc:description>Funding: Pond Fund</dc:description>
  <dc:publisher>Tarnwick Museum</dc:publisher>
  <dc:publisher>University of Lindenbrück</dc:publisher>
  <dc:contributor>Tarnwick Films</dc:contributor>
  <dc:contributor>Pellworth, Anselm</dc:contributor>
  <dc:contributor>Jo Roe and Doe</dc:contributor>
  <dc:contributor>Mill Trust</dc:contributor>
  <dc:contributor>Pond Fund</dc:contributor>
  <dc:date>2021</dc:date>
  <dc:type>Software</dc:type>
  <dc:type>Gauge reader</dc:type>
  <dc:identifier>https://doi.org/10.5072/awkward%3C1%3E%3B%232</dc:identifier>
  <dc:identifier>A "1" &amp; 2</dc:identifier>
  <dc:language>grc</dc:language>
  <dc:relation>UPC: 000000000000</dc:relation>
  <dc:relation>EAN13: 0000000000000</dc:relation>
  <dc:relation>https://hdl.handle.net/21.99999/part</dc:relation>
  <dc:relation>https://archive.softwareheritage.org/swh:1:cnt:0000000000000000000000000000000000000000</dc:relation>
  <dc:relation>RAiD: no RAiD</dc:relation>
  <dc:coverage>Fiji</dc:coverage>
  <dc:coverage>southlimit=-20; westlimit=170; northlimit=-10.50; eastlimit=-170</dc:coverage>
  <dc:coverage>Upside down</dc:coverage>
  <dc:rights>All rights reserved. Ask the museum.</dc:rights>
</oai_dc:dc>
