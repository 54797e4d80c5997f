# Which norms bind where. A place inherits its parent's norms and decimal mark.
jurisdictions:
  mx:
    name: {es: México, en: Mexico}
    decimal_mark: "."
    norms: [mx-nom-002-stps]
  mx-aguascalientes:
    name: Aguascalientes
    parent: mx
    norms: [mx-aguascalientes]
  mx-cdmx:
    name: {es: Ciudad de México, en: Mexico City}
    known_as: [CDMX, Distrito Federal, mx-df]
    parent: mx
    norms: [mx-rcdf]
