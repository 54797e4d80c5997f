# How the sentences of a memoria are read. Case, accents and punctuation do not matter.
#
# A value has `labels` that come before it, `surest` labels that win over those, words that come `after` it, words
# that rule it out (`never`), and words of which one must be in its sentence or heading (`near`). A word of `after`
# counts only in a sentence with one of `after_with`, where that is given. `system` names the sections it is read in.
values:
  building.built_area:
    surest: [área total de construcción, área total construida, superficie total construida, superficie total de construcción, superficie construida total, área construida total, área de construcción total, total construido, área techada total, área total techada, total built area]
    labels: [superficie construida, área construida, área de construcción, superficie de construcción, sup construida, área techada, superficie techada, área edificada, superficie edificada, área bruta, metros construidos, m2 construidos, built area, gross floor area]
    after: [construidos, de construcción, de superficie construida, de área construida, edificados, techados]
    never: [nivel, planta, piso, sótano, cada, departamento, local, terreno, lote, existente, torre, bloque, azotea]
  building.lot_area:
    labels: [terreno, predio, lote, solar, superficie del terreno, superficie de terreno, área del terreno, área de terreno, lot area, lot, site area]
    after: [de terreno]
    never: [construida, construidos, construcción, libre, verde, cada, afectación, normativo]
  building.height:
    labels: [altura del edificio, altura total del edificio, altura de la edificación, altura del inmueble, altura total de la edificación, building height]
  building.levels:
    labels: [niveles, número de niveles, no de niveles, número de pisos, número de plantas, pisos, levels]
    after: [niveles, pisos, plantas, storeys, stories, floors]
    never: [sótano, sótanos, subsuelo, subsuelos, estacionamiento, cada, primeros, últimos, superiores, inferiores, mezanine, baja, lavado, más]
  building.occupants:
    labels: [ocupantes, número de ocupantes, población, población total, población de diseño, población de proyecto, número de habitantes, no de habitantes, total de habitantes, habitantes, número de personas, número de usuarios, aforo, ocupación, occupants]
    after: [ocupantes, habitantes, usuarios]
    never: [cada, por, vivienda, departamento, recámara, dormitorio, municipio, ciudad, año, densidad, visitante, residente, flotante, censo, nivel, piso, urbana, rural, indígena, localidad, estatal]
  building.workers:
    labels: [número de trabajadores, no de trabajadores, trabajadores, número de empleados, empleados, workers]
    after: [trabajadores, empleados]
    never: [cada, por, turno, sanitarios, baños, comedor, asientos]
  building.parking_spaces:
    labels: [número de cajones, cajones de estacionamiento, cajones, parqueaderos, parking spaces]
    after: [cajones, parqueaderos]
    never: [cada, discapacitados, chicos, grandes]
  building.dwellings:
    labels: [número de viviendas, número de departamentos, no de viviendas, no de departamentos]
    after: [viviendas, departamentos]
    never: [cada, por, nivel, piso, tipo]

  water.allowance:
    labels: [dotación, dotación diaria, dotación de agua, consumo per cápita, allowance]
    never: [incendio, incendios, riego, jardín, jardines, estacionamiento]
  water.area_served:
    labels: [área de oficinas, área útil, área rentable, superficie útil, área de ventas, área de servicio]
  water.daily_demand:
    labels: [demanda diaria, consumo diario, volumen diario, dotación diaria, dotación total, demanda total, consumo total, gasto diario, máximo consumo probable diario, cp, daily demand]
    never: [máxima, incendio, riego, caliente, días]
  water.daily_factor:
    labels: [coeficiente de variación diaria, coeficiente de variación diario, factor de variación diaria, coef de variación diaria, cvd]
  water.hourly_factor:
    labels: [coeficiente de variación horaria, coeficiente de variación horario, factor de variación horaria, coef de variación horaria, cvh]
  water.mean_flow:
    labels: [gasto medio, gasto medio diario, caudal medio, caudal medio diario, caudal promedio, qmed, q med, q medio, qm, mean flow]
    never: [asumido, residual, residuales, negras]
    system: [water]
  water.peak_daily_flow:
    labels: [gasto máximo diario, caudal máximo diario, qmaxd, q maxd, qmax d, q max d, q max diario]
    system: [water]
  water.peak_hourly_flow:
    labels: [gasto máximo horario, caudal máximo horario, qmaxh, q maxh, qmh, qmax h, q max h, q max horario]
    system: [water]
  water.storage_days:
    labels: [días de reserva, días de almacenamiento]
    after: [días, days]
    after_with: [reserva, almacenamiento, almacenar, almacenará, cisterna, storage]
    never: [cada, lavado, limpieza, llenado, llena, llenará, retención, curado, prueba, semana, año, mes, incendio, tinaco, tinacos, elevado, adicionales, más]
    system: [water]
  water.required_storage:
    labels: [volumen requerido, volumen necesario, almacenamiento requerido, capacidad requerida, reserva requerida, volumen de reserva requerido, volumen de almacenamiento requerido, required storage]
    never: [incendio, incendios, hidroneumático, calentador, tinaco]
    system: [water]
  water.mains_pressure:
    labels: [presión de la red municipal, presión de la red pública, presión en la red municipal, presión en la red pública, presión en la toma, presión en la acometida, presión de la red, mains pressure]
    system: [water]
  water.intake.diameter:
    labels: [diámetro de la toma, diámetro de la acometida, toma domiciliaria, toma municipal, acometida, service connection]
    never: [calculado, teórico, requerido, siamesa, sanitaria, longitud]
    system: [water]
  water.cistern.volume:
    labels: [cisterna, cisternas, reserva baja, tanque bajo, tanque de reserva, tanque de almacenamiento, tanque subterráneo, volumen total de almacenamiento, capacidad total de almacenamiento, aljibe, cistern]
    never: &not_the_tank [requerido, requerida, necesario, necesaria, mínimo, mínima, calculado, calculada, requiere, necesita, incendio, incendios, pluvial, pluviales, tratada, tratadas, diario, diaria, demanda, consumo, celda, celdas, compartimento, hidroneumático, sin, caliente, diésel, combustible, required]
  water.roof.volume:
    labels: [tinaco, tinacos, tanque elevado, tanques elevados, tanque alto, t elevado, reserva alta, roof tank, roof tanks]
    never: *not_the_tank
  water.pressure_tank.volume:
    labels: [capacidad, tanque hidroneumático, tanque precargado, tanque de presión]
    near: &pressure_tank [hidroneumático, hidroneumáticos, precargado, presostato]
    never: [útil, requerido, calculado, cisterna, tinaco, cada]
  water.pressure_tank.required_volume:
    labels: [wthn, w thn, volumen total, volumen requerido del tanque]
    near: *pressure_tank
    never: [cisterna, tinaco, almacenamiento]
  water.pressure_tank.cut_in:
    labels: [pon, p on, presión de arranque, presión de encendido]
  water.pressure_tank.cut_out:
    labels: [poff, p off, presión de paro, presión de parada, presión de apagado]
  water.pressure_tank.starts_per_hour:
    labels: [número de ciclos, ciclos por hora, arranques por hora]
    never: [máximo]
  water.pressure_tank.pumps_running:
    labels: [número de bombas]
    near: [funcionamiento]
  water.pressure_tank.air_factor:
    labels: [raire, r aire]

  # A pump belongs to the system of its section.
  pump.flow:
    labels: [gasto de bombeo, caudal de bombeo, gasto de la bomba, caudal de la bomba, gasto total, qb, pump flow]
    never: [jockey, piloto]
  pump.suction_head:
    labels: [h succión, altura de succión, carga de succión]
  pump.static_head:
    labels: [h elevación, altura estática, carga estática, altura geométrica, altura de elevación]
  pump.friction_loss:
    labels: [h fricción, carga de fricción, pérdidas por fricción, pérdidas totales, pérdida por fricción]
  pump.residual_head:
    labels: [h mínima, carga de trabajo, carga de operación, presión residual, presión de salida, carga útil]
    system: [water]
  pump.head:
    labels: [carga dinámica total, altura dinámica total, altura manométrica, altura manométrica total, cdt, c d t, hdt, h d t, adt, tdh, total dynamic head]
    never: [jockey, piloto]
  pump.efficiency:
    labels: [eficiencia, rendimiento, efficiency]
    near: &pump [bomba, bombas, bombeo, electrobomba, electrobombas, motobomba, motobombas, pump]
    never: [motor, transmisión, mecánica, jockey]
  pump.power:
    labels: [potencia, pot, potencia de la bomba, potencia del motor, bomba, bombas, motobomba, motobombas, electrobomba, electrobombas, motor, power, pump]
    near: *pump
    never: [jockey, piloto]

  drainage.manning_n:
    labels: [coeficiente de rugosidad, coeficiente de manning, n de manning]
    never: [concreto, fierro, acero, para]
    system: [drainage]
  drainage.chamber_spacing:
    labels: [registros a cada, registros cada, registro cada, registro a cada, separación entre registros, distancia entre registros, cajas de revisión cada]
  storm.intensity:
    labels: [intensidad de lluvia, intensidad de precipitación, intensidad pluvial, intensidad de diseño, rain intensity]
  storm.runoff:
    labels: [coeficiente de escurrimiento, coeficiente de escorrentía]
  storm.roof_area:
    labels: [área de azotea, área de azoteas, superficie de azotea, área de cubierta, roof area]
    never: [cada, por]

  fire.inventory.flammable_gases: {labels: [gases inflamables, gas inflamable], after: [de gases inflamables]}
  fire.inventory.flammable_liquids: {labels: [líquidos inflamables, líquido inflamable], after: [de líquidos inflamables]}
  fire.inventory.combustible_liquids: {labels: [líquidos combustibles, líquidos combustible, líquido combustible], after: [de líquidos combustibles]}
  fire.inventory.combustible_solids: {labels: [sólidos combustibles, sólidos combustible, sólido combustible], after: [de sólidos combustibles]}
  fire.inventory.pyrophorics: {labels: [materiales pirofóricos, pirofóricos y explosivos, materiales pirofóricos y explosivos]}
  fire.reserve:
    labels: [reserva contra incendio, reserva contra incendios, reserva de incendio, reserva para incendio, reserva para incendios, volumen contra incendio, volumen contra incendios, cisterna contra incendio, cisterna contra incendios, sistema contra incendio, sistema contra incendios, protección contra incendio, protección contra incendios, reserva exclusiva, volumen exclusivo, fire reserve]
    after: [para incendio, contra incendio, de reserva contra incendio, exclusivos para incendio]
    never: [requerido, requerida, necesario, necesaria, calculada, calculado, servicios, más]
  fire.hose_demand:
    labels: [demanda del sistema, gasto del sistema, caudal del sistema, consumo mínimo requerido, gasto requerido, caudal requerido]
    system: [fire]
  fire.working_pressure:
    labels: [presión estática, presión máxima del sistema, presión de trabajo del sistema]
    system: [fire]
  fire.outlet.residual_pressure:
    labels: [presión residual, presión en el gabinete, presión en el hidrante, presión disponible]
    never: [requerida, mínima, máxima, necesaria]
    system: [fire]
  fire.hydrants.radius:
    labels: [radio de cobertura, radio de cobertura mínimo, radio de acción]
    system: [fire]
  fire.hydrants.count:
    labels: [número de gabinetes, número de hidrantes, total de hidrantes, total de gabinetes]
    after: [hidrantes, gabinetes]
    after_with: [instalarán, colocarán, contará con, cuenta con]
    never: [simultáneos, simultáneo, simultánea, simultáneamente, uso, trabajando, operando, operación, funcionando, consumo, gasto, para, hacia, los, más, cada, por, nivel, piso, planta, exteriores]
    system: [fire]
  fire.hydrants.hose_length:
    labels: [manguera, mangueras, longitud de manguera, longitud de la manguera]
    never: [radio, cubre, cubrir, altura, distancia, separación, presión, carga, pérdida, pérdidas, fricción, diámetro, chorro]
    system: [fire]
  fire.extinguishers.count:
    labels: [número de extintores, total de extintores, cantidad de extintores, extintores instalados, extintores propuestos]
    after: [extintores]
    never: [cada, por, requeridos, requieren, necesarios, mínimo, nivel, piso, planta, co2, tipo]

phrases:
  # Words that may stand between a label and its value.
  filler: [de, del, la, el, los, las, un, una, es, son, será, serán, sera, fue, con, a, al, en, y, que, se, su, para, igual, total, totales, proyecto, edificio, edificación, inmueble, obra, conjunto, tiene, tendrá, cuenta, contará, posee, presenta, asciende, resulta, considera, considerada, considerado, adoptada, adoptado, aproximada, aproximado, aproximadamente, aprox, capacidad, volumen, superficie, área, valor, agua, potable, diseño, útil, diámetro, is, of, the, has, incluido, mobiliario, medida, comercial, nominal]
  # A value after one of these is a threshold, not the design.
  threshold: [mayor, mayores, menor, menores, superior, superiores, inferior, inferiores, más, menos, hasta, desde, entre, exceda, excedan, supere, superen, rebase, sobrepase, mínimo, mínima, máximo, máxima, partir, razón, cada, si, cuando, than, least, most, over, under]
  negation: [sin, no, ni, ningún, ninguna, ninguno, nunca, elimina, eliminan, prescinde, without]
  quoted_norm: [artículo, art, fracción, inciso, transitorio]
  obligation: [deberán, deben, las edificaciones, los centros de trabajo, por ejemplo, ejemplo, supongamos, for example, necesitaría, requeriría, daría, tendría, sería]
  chosen: [comercial, modelo, selecciona, seleccionada, seleccionado, adopta, adoptada, elige, elegida, propone, propuesta, instalará, instalarán, recomienda, marca, nominal, usará, usarán, selected]
  calculated: [calculada, calculado, requerida, requerido, teórica, obtenido, obtenida, necesaria, absorbida, al freno]
  conclusion: [determina, clasifica, clasificado, clasificación es, resulta, concluye, considera, corresponde, se tiene, riesgo es, es de riesgo]
  location: [ubicado, ubicada, ubica, ubicación, localizado, localizada, localiza, localización, situado, situada, municipio, cantón, ciudad, proyecto, obra, predio, lugar, located]
  not_the_site: [calle, avenida, av, blvd, boulevard, colonia, col, esquina, universidad, instituto, colegio, reglamento, normas, norma, gobierno, gaceta, cédula, teléfono, tel, calculista, responsable, domicilio fiscal, delegación, s a, editorial]
  date: [fecha, date]
  counts: [cero, un uno una, dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez, once, doce]
  least: [mínima, mínimo, min, al menos, cuando menos, por lo menos, no menor, no menores, no inferior, no será menor, no debe ser menor, no deberá ser menor, mayor, mayores, superior, superiores, at least, minimum]
  most: [máxima, máximo, max, no mayor, no mayores, no superior, no será mayor, no debe ser mayor, no deberá ser mayor, no exceda, no excederá, no debe exceder, no deberá exceder, no supere, no superará, no debe superar, menor, menores, inferior, inferiores, hasta, at most, maximum]
  advice: [recomienda, recomendable, recomendada, recomendado, óptima, preferible, preferentemente, aconseja, procurará, alrededor, ideal]
  intent: [deberá, deberán, debe, deben, tendrá, tendrán, será, serán, discurrirán, colocarán, instalarán, diseñado, diseñó, diseñará, criterio, criterios, parámetros, límite, límites, permisible, admisible, permitida, comprueba, verifica, varía, rango, requerida, mínima, máxima, mantendrá, garantiza, parámetro, norma, normativa, mínimo, máximo, shall, must]
  outcome: [obtenida, obtenido, obtuvo, resultante, resultó, registrada, presenta, calculada, encontrada, nodo, nudo, en el tramo, del tramo]
  other_subject: [succión, acometida, toma, impulsión, calentador, filtro, filtros, suavizador, presostato, hidroneumático, prueba, pruebas, arranque, paro, encendido, apagado, municipal, pública, azotea, azoteas, cubierta, techo, canalón, terreno natural, gas, aire, viento, evacuación, jockey, jokey, rociador, rociadores, caliente, retorno, ventilación, fluxómetro, fluxómetros, fluxor, regadera, ducha, cédula, estática]
  velocity: [velocidad, velocidades, velocity]
  pressure: [presión, presiones, pressure]
  slope: [pendiente, pendientes, slope]
  hydrant: [hidrante, hidrantes, gabinete, manguera, incendio]
  article: [art, artículo, edificaciones, ejemplo]
  condition: [cuando, si, siempre que, típicas, típica, when, if]
  range_start: [entre, de, desde, del, los, between, from]
  comparative: [mayor, mayores, superior, superiores, menor, menores, inferior, inferiores]
  superlative: [la mayor, la menor, el mayor, el menor, de mayor, de menor]
  told: [es de, fue de]
  allowed: [permitida, permisible, admisible, recomendada, requerida, diseño]
  laid_at: [pendiente de, pendiente del, pendientes de, pendientes del, pendiente será de, pendiente será del]
  # The pipes to which a limit applies.
  larger: [mayor, mayores, superior, superiores, partir]
  smaller: [menor, menores, inferior, inferiores, hasta]
  inclusive: [igual, iguales, hasta, partir]
  or_larger: [o mayor, o mayores, y mayores, o más, en adelante, o superior, o superiores]
  or_smaller: [o menor, o menores, y menores, o menos, o inferior, o inferiores]
  least_size: [como mínimo]
  unsaid_size: [diámetro mayor, diámetros mayores, diámetro menor, diámetros menores]

  # Sentences.
  supposition: [si, en caso de, de requerirse, suponiendo, if]
  dangling: [de, del, la, el, los, las, un, una, y, con, para, por, en, que, es, a, of, the]
  abbreviation: [no, núm, av, art, col, sup, vol, cap, coef, aprox, máx, mín, fig, ing, arq, blvd, fracc, dpto]
  copula: [de, es, son, is, of]
  each: [por, cada, per, each]
  new_subject: [y, e, sobre, con, sin, que, se, un, una, and, on, with, without]
  total: [total, suma, sumatoria, total general, gran total]
  not_an_item: [total, subtotal, suma, acumulado, acumulada, menos, descuento, promedio]

  # Place, date and use.
  site: [ubicado, ubicada, ubica, ubicará, ubicación, localizado, localizada, localiza, localización, situado, situada, lugar de la obra, located]
  author: [calculista, responsable, elaboró, revisó, domicilio fiscal, delegación, cédula, teléfono]
  in_the_city: [ciudad de, municipio de, cantón]
  code: [reglamento, código]
  municipal: [municipio, municipal]
  of_a_norm: [publicado, publicada, publicados, publicadas, publicación, diario oficial, gaceta, registro oficial, reglamento, norma, normas, nom, dof, vigente, reforma, reformas]
  year: [año, en, year]
  purpose: [es, son, será, destinado, destinada, destinados, uso, proyecto, edificio, trata, consiste]

  # Water.
  plumbing: [instalaciones sanitarias, instalación sanitaria]
  sewage: [sanitario, sanitaria, sanitarios, sanitarias, residual, residuales, negras, servidas]
  water_demand: [dotación, dotaciones, demanda diaria, demandas diarias, consumo diario]
  water_tank: [cisterna, tanque elevado, tinaco, tinacos]
  adopted: [se propone, se proponen, se construirá una, se proyecta, se adopta, se asume, se elige, se selecciona, adopto, propuesta, adoptada, proyectada, propuesto, adoptado]
  storage: [cisterna, almacenamiento, almacenar, almacena, almacenará]
  apart: [independiente, separada, aparte, otra cisterna, sin, no]
  fire_allowance: [incendio, incendios, construido, construidos, construida]

  # Pipes and methods.
  pipe: [tubería, tuberías, tubos, red, redes, pipes, piping]
  made_of: [será, serán, es de, son de, utilizará, utilizarán, empleará, emplearán, usará, usarán, constituidos, constituida, constituidas, material, will be, shall be]
  all: [toda, todas, todos, all]
  minor_pipe: [cabezal, succión, toma, acometida, caliente, ventilación, enterrada, exterior, soportes, camisas, registros, cisterna, tinaco]
  hunter: [hunter]
  hunter_table: [hunter nielsen, hunter nelsen]  # the curve that the calculations hold
  other_curve: [fluxómetro, fluxómetros, fluxor, de anda, hunter modificado, simultaneidad, flush valve, flush valves]
  public_sewer: [red municipal, red pública, alcantarillado público, alcantarillado municipal, drenaje municipal, colector municipal, colector público, public sewer]
  discharges: [descarga, descargan, descargará, descargarán, conectado, conectada, conectará, conectarán, disposición final, vierte, discharges]
  no_sewer: [fosa séptica, tanque séptico, pozo séptico, biodigestor, septic tank]

  # Fire.
  fire: [incendio, incendios, fire]
  risk: [riesgo]
  risk_filler: [de, incendio, incendios, es, resulta, sera, tipo, grado, como]
  definition: [nfpa, si, cuando, aquel, aquellos, aquellas, no]
  hose: [gabinete, gabinetes, sistema, sistemas, manguera, mangueras, hidrante, hidrantes, salida, salidas, conexión, conexiones]
  pump: *pump
  electric: [motor eléctrico, motores eléctricos, bomba eléctrica, motobomba eléctrica, una eléctrica, principal eléctrica]
  combustion: [diésel, combustión interna, motor de combustión, gasolina]
  jockey: [jockey, jokey, joker, piloto, sostenedora]

risks:
  alto: [alto]
  ordinario: [ordinario]
  medio: [medio]
  bajo: [bajo]
  mayor: [mayor]
  menor: [menor]

materials:
  copper: [cobre, copper]
  steel: [acero al carbón, acero al carbono, acero negro, acero soldable, acero cédula, carbon steel]
  galvanised: [fierro galvanizado, hierro galvanizado, acero galvanizado, fogo, fo go, fo ga, galvanized steel]
  stainless: [acero inoxidable]
  cast_iron: [fierro fundido, hierro fundido, fofo]
  pvc: [pvc, p v c]
  cpvc: [cpvc, c p v c]
  polyethylene: [polietileno, pead, hdpe, pex]
  polypropylene: [polipropileno, ppr, pp r]
  concrete: [concreto simple, hormigón simple, de concreto]

systems:
  fire: [incendio, incendios, hidrantes, rociadores, fire protection]
  storm: [pluvial, pluviales, aguas lluvias, aguas lluvia, storm]
  drainage: [drenaje sanitario, sanitaria, instalaciones sanitarias, y sanitarias, cálculo sanitario, sistema sanitario, aguas residuales, aguas negras, aguas servidas, alcantarillado, desagüe, desagües, drenaje, drainage]
  water: [agua potable, hidráulica, hidráulicas, agua fría, agua caliente, abastecimiento, water supply]

# Each norm and the ways that a memoria names it. An entry with an edition wins over one without.
norms:
  mx-nom-002-stps: [nom 002 stps]
  mx-nom-002-stps@2010: [nom 002 stps 2010]
  mx-nom-002-stps@2000: [nom 002 stps 2000]
  mx-rcdf: [reglamento de construcciones para el distrito federal, reglamento de construcciones del distrito federal, reglamento de construcción del distrito federal, reglamento de construcciones de la ciudad de méxico, rcdf]
  mx-conagua: [manual conagua, manual de agua potable alcantarillado y saneamiento]
  mx-amis: [amis, asociación mexicana de instituciones de seguros]
  ec-nec-16: [nec 11, nec11, nec 2011, nec2011, nhe agua, norma hidrosanitaria]
  ec-nec-hs-ci: [nec hs ci]
  nfpa-10: [nfpa 10, nfpa10, n f p a 10]
  nfpa-13: [nfpa 13, nfpa13, n f p a 13]
  nfpa-14: [nfpa 14, nfpa14, n f p a 14]
  nfpa-20: [nfpa 20, nfpa20, n f p a 20]
  nfpa-22: [nfpa 22, nfpa22, n f p a 22]
  nfpa-24: [nfpa 24, nfpa24, n f p a 24]

# Numbering that only one edition of a cited norm has.
editions:
  mx-rcdf@1993: [artículo 117, art 117, artículo 122, art 122, artículo 150, art 150, artículo 157, art 157, transitorio noveno, noveno transitorio]

countries:
  mx: [conagua, stps, imss, infonavit, semarnat, norma oficial mexicana, rcdf, sacmex]
  ec: [inen, norma ecuatoriana, nec 11, nec11, nec 2011, nec2011, nec hs ci, epmaps, senagua]

uses:
  office: [oficinas, edificio de oficinas, edificio administrativo, corporativo, office building]
  housing: [casa habitación, vivienda unifamiliar, vivienda multifamiliar, departamentos, conjunto habitacional, edificio multifamiliar, uso habitacional, residencia, viviendas, apartment building]
  retail: [tienda de autoservicio, supermercado, local comercial, locales comerciales, tienda]
  mall: [centro comercial, plaza comercial]
  restaurant: [restaurante, cafetería, restaurant]
  hotel: [hotel, hostal, motel]
  hospital: [hospital]
  school: [escuela, unidad educativa, plantel, school]
  warehouse: [bodega, almacén, centro de distribución, warehouse]
  industry: [nave industrial, planta industrial, fábrica]
