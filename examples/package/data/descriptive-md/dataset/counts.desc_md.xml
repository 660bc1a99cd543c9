<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional example. -->
<radar:radarFile xmlns="http://radar-service.eu/schemas/descriptive/radar/v09/radar-elements" xmlns:radar="http://radar-service.eu/schemas/descriptive/radar/v09/radar-file">
  <title>counts</title>
  <descriptions>
    <description descriptionType="Method">Each walk took 20 minutes, around noon, in dry weather above 15 °C.</description>
  </descriptions>
</radar:radarFile>
