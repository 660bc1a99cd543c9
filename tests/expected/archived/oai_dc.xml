<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Commuting and working from home in three small towns: a household survey</dc:title>
  <dc:creator>Adéyẹmọ-Hartwell, Fọláṣadé</dc:creator>
  <dc:creator>الزيتوناوي, ليلى</dc:creator>
  <dc:subject>commuting</dc:subject>
  <dc:subject>remote work</dc:subject>
  <dc:subject>panel survey</dc:subject>
  <dc:subject>Social Sciences</dc:subject>
  <dc:subject>Economics</dc:subject>
  <dc:description>Adults in 2,140 households were asked in two waves how, when and how far they travel to work. The responses are archived rather than published, because a workplace and a postcode together could identify a person.</dc:description>
  <dc:description>Random sample of addresses, with a choice of a web or a paper questionnaire. The response rate was 34 % in the first wave.</dc:description>
  <dc:publisher>Marrowgate Institute for Social Research</dc:publisher>
  <dc:contributor>Pebblewick Fieldwork &amp; Polling</dc:contributor>
  <dc:contributor>Marrowgate Institute for Social Research</dc:contributor>
  <dc:date>2023</dc:date>
  <dc:type>Dataset</dc:type>
  <dc:type>Survey responses and codebook</dc:type>
  <dc:identifier>RADAR/99990001</dc:identifier>
  <dc:language>en</dc:language>
  <dc:relation>https://example.org/marrowgate/commuting/questionnaire.pdf</dc:relation>
  <dc:coverage>Ireland</dc:coverage>
  <dc:rights>All rights reserved</dc:rights>
</oai_dc:dc>
