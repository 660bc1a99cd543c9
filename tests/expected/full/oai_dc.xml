<?xml version="1.0" encoding="UTF-8"?>
<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
  <dc:title>Hourly soil moisture and temperature in the Erlenried catchment, 2019–2023</dc:title>
  <dc:title>Five years of readings from 24 profiles under grassland, arable land and forest</dc:title>
  <dc:title>Stündliche Bodenfeuchte und Bodentemperatur im Einzugsgebiet Erlenried, 2019–2023</dc:title>
  <dc:title>ERLSOIL</dc:title>
  <dc:creator>Müller-Okafor, Jördis</dc:creator>
  <dc:creator>Nguyễn, Thị Lan Chi</dc:creator>
  <dc:creator>Wierzbołowski, Tadeusz</dc:creator>
  <dc:subject>volumetric water content</dc:subject>
  <dc:subject>soil temperature</dc:subject>
  <dc:subject>drought</dc:subject>
  <dc:subject>sensor network</dc:subject>
  <dc:subject>Agriculture</dc:subject>
  <dc:subject>Environmental Science and Ecology</dc:subject>
  <dc:subject>Soil science</dc:subject>
  <dc:description>Volumetric water content and soil temperature were recorded every hour at 24 profiles in the Erlenried catchment from January 2019 to December 2023. Each profile has probes at depths of 10, 30 and 60 cm.

The series covers two summer droughts and the rewetting that followed them. It is meant for calibrating hydrological models and for checking satellite estimates of soil moisture.</dc:description>
  <dc:description>Each probe was calibrated against oven-dried cores from its own horizon. Readings from frozen soil (&lt; 0 °C) are kept and flagged as "frozen".</dc:description>
  <dc:description>profiles.csv: position, land use and texture; readings/: one CSV file per profile and year; photos/: one photograph per site.</dc:description>
  <dc:description>Version 2.0 adds the years 2022 and 2023 and corrects a drift in the probes of profile 7.</dc:description>
  <dc:description>Funding: Quellhorst Foundation for Earth Sciences, QF-2018-114, How soils remember drought</dc:description>
  <dc:description>Funding: Lindenbrück Research Council, LRC 442/3-1</dc:description>
  <dc:publisher>University of Lindenbrück</dc:publisher>
  <dc:publisher>Erlenried Institute of Soil Research</dc:publisher>
  <dc:contributor>Ó Dubhlainn, Siobhán</dc:contributor>
  <dc:contributor>Αργυρολίμνη, Ελένη</dc:contributor>
  <dc:contributor>Müller-Okafor, Jördis</dc:contributor>
  <dc:contributor>Erlenried Institute of Soil Research</dc:contributor>
  <dc:contributor>Quellhorst Foundation for Earth Sciences</dc:contributor>
  <dc:contributor>Lindenbrück Research Council</dc:contributor>
  <dc:date>2024</dc:date>
  <dc:type>Dataset</dc:type>
  <dc:type>Sensor time series</dc:type>
  <dc:identifier>https://doi.org/10.5072/soil-moisture-2024</dc:identifier>
  <dc:identifier>EISR-2024-017</dc:identifier>
  <dc:language>en</dc:language>
  <dc:relation>https://doi.org/10.5072/soil-moisture-2022</dc:relation>
  <dc:relation>https://doi.org/10.5072/article-drought-recovery</dc:relation>
  <dc:relation>https://example.org/erlenried/field-manual</dc:relation>
  <dc:relation>https://doi.org/10.5072/gapwright-2.1.0</dc:relation>
  <dc:relation>https://hdl.handle.net/20.500.99999/erlenried-observatory</dc:relation>
  <dc:relation>urn:example:thesis:2024-0042</dc:relation>
  <dc:relation>https://example.org/quellhorst/grants/QF-2018-114</dc:relation>
  <dc:coverage>Erlenried weather mast, Germany</dc:coverage>
  <dc:coverage>east=9.1046; north=48.7312</dc:coverage>
  <dc:coverage>Erlenried catchment, Germany</dc:coverage>
  <dc:coverage>southlimit=48.69; westlimit=9.03; northlimit=48.78; eastlimit=9.19</dc:coverage>
  <dc:rights>https://creativecommons.org/licenses/by/4.0/</dc:rights>
  <dc:rights>CC BY 4.0</dc:rights>
  <dc:rights>The site photographs are covered by the same licence as the measurements.</dc:rights>
</oai_dc:dc>
