# The NFPA norms bind only where a jurisdiction's norm or a project adopts them.
not_on_hand:
  - {id: nfpa-20, edition: "2010", title: NFPA 20 (2010), in_force: {from: 2010-01-01, until: 2012-12-31}, systems: [fire]}
