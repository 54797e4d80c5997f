id: nfpa-14
edition: "2019"
version: 1.0.0
title: NFPA 14 (2019)
extends: nfpa-14@2016
in_force: {from: 2019-01-01, until: 2023-12-31}

rules:
  system-pressure:
    text: {es: Presión máxima del sistema de 400 psi, en: A system pressure of 400 psi at most}
    require: fire.working_pressure <= 400 psi
    examples:
      - {given: {fire.working_pressure: 360 psi}, expect: pass}
      - {given: {fire.working_pressure: 400 psi}, expect: pass}
      - {given: {fire.working_pressure: 401 psi}, expect: fail}
  hydrostatic-test: {clause: 11.4.1, evidence: quoted, note: }
