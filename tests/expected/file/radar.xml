<?xml version="1.0" encoding="UTF-8"?>
<radar:radarFile xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-file" xsi:schemaLocation="http://radar-service.eu/schemas/descriptive/radar/v09/radar-file https://www.radar-service.eu/schemas/descriptive/radar/v9.3/RadarFile.xsd">
  <title>gauge.csv</title>
  <productionYear>2020</productionYear>
</radar:radarFile>
