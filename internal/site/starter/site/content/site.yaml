# Every key is optional.
title: Population projection
publisher: Statistics Examplia
description: How many people will live in Examplia, and how old they will be. The country and all its numbers are invented.
language: en                  # or cs; sets number formats and the interface's words
footer: All numbers on this site are invented.

home:
  scenario: projection        # content/scenarios/projection.yaml

# logo: logo.svg              # a file beside this one
# colours: {accent: "#0b6b58"}
# base_url: https://example.org/projection/
