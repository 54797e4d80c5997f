# Frozen at format 1. Never edit it: later releases must read it as it is.
id: frozen
edition: "2"
extends: frozen@1
evidence_at_most: quoted
in_force: {from: 2020-01-01}
removes: [old]
rules:
  slope: {require: pipe.slope >= 2 %}
