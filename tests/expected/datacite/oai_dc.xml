<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title xml:lang="en">Ice cover of Lake Grauwasser, 1961–2024</dc:title>
  <dc:title xml:lang="de">Eisbedeckung des Grauwassersees, 1961–2024</dc:title>
  <dc:title xml:lang="en">Freezing dates and thickness from 63 winters</dc:title>
  <dc:title>GRAUICE</dc:title>
  <dc:creator>Müller-Okafor, Jördis</dc:creator>
  <dc:creator>Seenwarte Grauwasser</dc:creator>
  <dc:subject xml:lang="en">lake ice</dc:subject>
  <dc:subject xml:lang="de">Phänologie</dc:subject>
  <dc:subject>limnology</dc:subject>
  <dc:subject>FOS: Physical sciences</dc:subject>
  <dc:subject>Physics</dc:subject>
  <dc:description xml:lang="en">The days on which Lake Grauwasser froze and thawed in 63 winters, with the thickness of its ice.
Wardens kept the log until 2009, and a camera has since.</dc:description>
  <dc:description xml:lang="de">Die Tage, an denen der Grauwassersee in 63 Wintern zufror und auftaute, mit der Dicke seines Eises.</dc:description>
  <dc:description xml:lang="en">Each Monday a hole was drilled 50 m off the jetty, and the ice measured with a hooked rule.</dc:description>
  <dc:description>Funding: Quellhorst Foundation for Earth Sciences, QF-2022-031, Winters on record</dc:description>
  <dc:description>Funding: Lindenbrück Research Council</dc:description>
  <dc:publisher>University of Lindenbrück</dc:publisher>
  <dc:contributor>Ó Dubhlainn, Siobhán</dc:contributor>
  <dc:contributor>Erlenried Water Board</dc:contributor>
  <dc:contributor>Quellhorst Foundation for Earth Sciences</dc:contributor>
  <dc:contributor>Lindenbrück Research Council</dc:contributor>
  <dc:date>2025-02-17</dc:date>
  <dc:type>Dataset</dc:type>
  <dc:type>Time series</dc:type>
  <dc:format>text/csv</dc:format>
  <dc:format>NetCDF</dc:format>
  <dc:identifier>https://doi.org/10.5072/lake-ice-2025</dc:identifier>
  <dc:identifier>EISR-2025-004</dc:identifier>
  <dc:language>en</dc:language>
  <dc:relation>https://doi.org/10.5072/floewatch-1.4.0</dc:relation>
  <dc:relation>https://doi.org/10.5072/shorter-winters-2025</dc:relation>
  <dc:relation>https://example.org/grauwasser/ice.xml</dc:relation>
  <dc:relation>https://doi.org/10.5072/soil-moisture-2024</dc:relation>
  <dc:relation>https://example.org/grauwasser/reports/12</dc:relation>
  <dc:relation>https://example.org/grauwasser/station.xml</dc:relation>
  <dc:relation>https://example.org/quellhorst/grants/QF-2022-031</dc:relation>
  <dc:coverage>Jetty of Lake Grauwasser</dc:coverage>
  <dc:coverage>east=10.52; north=47.81</dc:coverage>
  <dc:coverage>southlimit=47.7; westlimit=10.4; northlimit=47.9; eastlimit=10.7</dc:coverage>
  <dc:coverage>Lake Grauwasser</dc:coverage>
  <dc:coverage>1961/2024</dc:coverage>
  <dc:rights>info:eu-repo/semantics/openAccess</dc:rights>
  <dc:rights>https://creativecommons.org/licenses/by/4.0/</dc:rights>
  <dc:rights>CC BY 4.0</dc:rights>
</oai_dc:dc>
