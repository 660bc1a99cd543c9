<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Bumblebee counts on a hay meadow and a road verge, summer 2024</dc:title>
  <dc:creator>Haverkamp, Ilse</dc:creator>
  <dc:subject>pollinators</dc:subject>
  <dc:subject>transect counts</dc:subject>
  <dc:subject>Biology</dc:subject>
  <dc:description>Bumblebees were counted once a month along two fixed transects of 200 metres, one across an unfertilised hay meadow and one beside a country road.</dc:description>
  <dc:publisher>Erlenried Field Station</dc:publisher>
  <dc:contributor>Haverkamp, Ilse</dc:contributor>
  <dc:date>2025</dc:date>
  <dc:type>Dataset</dc:type>
  <dc:type>Field counts</dc:type>
  <dc:format>text/csv</dc:format>
  <dc:format>text/plain</dc:format>
  <dc:identifier>https://doi.org/10.5072/bumblebees-2024</dc:identifier>
  <dc:language>en</dc:language>
  <dc:rights>info:eu-repo/semantics/openAccess</dc:rights>
  <dc:rights>https://creativecommons.org/publicdomain/zero/1.0/</dc:rights>
  <dc:rights>CC0 1.0</dc:rights>
</oai_dc:dc>
