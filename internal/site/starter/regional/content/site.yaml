# Every key is optional.
title: Regional population projection
publisher: Statistics Examplia
description: How many people will live in each part of Examplia. The country, its map and all its numbers are invented.
footer: All numbers, names and boundaries on this site are invented.

home:
  scenario: regional          # content/scenarios/regional.yaml

areas:                        # the page of areas; without this key it has no map
  boundaries: {file: areas.geojson, source: Invented boundaries}
  borders: {file: regions.geojson}
  levels:
    region: {file: regions.geojson}
