<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Weir Day 2024</dc:title>
  <dc:title>A walk along the Erle</dc:title>
  <dc:creator>Erlenried Water Board</dc:creator>
  <dc:subject>weirs</dc:subject>
  <dc:publisher>Erlenried Water Board</dc:publisher>
  <dc:date>2024</dc:date>
  <dc:type>Event</dc:type>
  <dc:identifier>https://doi.org/10.5072/weir-day</dc:identifier>
  <dc:relation>https://doi.org/10.5072/weirs-chapter</dc:relation>
</oai_dc:dc>
