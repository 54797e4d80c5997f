jurisdictions:
  ec:
    name: Ecuador
    decimal_mark: ","
    norms: [ec-nec-16]
  ec-quito:
    name: Quito
    parent: ec
