# How the sentences of a memoria are read. Case, accents and punctuation do not matter.
#
# A value has `labels` that come before it, `surest` labels that win over those, words that come `after` it, words
# that rule it out (`never`), and words of which one must be in its sentence or heading (`near`).
values:
  building.built_area:
    surest: [área total de construcción, área total construida, superficie total construida, superficie total de construcción, superficie construida total, área construida total, área de construcción total, total construido, total built area]
    labels: [superficie construida, área construida, área de construcción, superficie de construcción, sup construida, área techada, superficie techada, área edificada, superficie edificada, área bruta, metros construidos, m2 construidos, built area, gross floor area]
    after: [construidos, de construcción, de superficie construida, de área construida, edificados, techados]
    never: [nivel, planta, piso, sótano, cada, departamento, local, terreno, lote, existente, torre, bloque, azotea]
  building.lot_area:
    labels: [terreno, predio, lote, solar, superficie del terreno, superficie de terreno, área del terreno, área de terreno, lot area]
    after: [de terreno]
    never: [construida, construidos, construcción, libre, verde, cada, ocupa, afectación]
  building.height:
    labels: [altura del edificio, altura total del edificio, altura de la edificación, altura del inmueble, altura total de la edificación, building height]
  building.levels:
    labels: [niveles, número de niveles, no de niveles, número de pisos, número de plantas, pisos, levels]
    after: [niveles, pisos, plantas, storeys]
    never: [sótano, sótanos, subsuelo, subsuelos, estacionamiento, cada, primeros, últimos, superiores, inferiores, mezanine, baja, lavado, más]
  building.occupants:
    labels: [ocupantes, número de ocupantes, población, población total, población de diseño, población de proyecto, número de habitantes, no de habitantes, total de habitantes, habitantes, número de personas, número de usuarios, aforo, occupants]
    after: [ocupantes, habitantes, usuarios]
    never: [cada, por, vivienda, departamento, recámara, dormitorio, municipio, ciudad, año, densidad, visitante, residente, flotante, censo, nivel, piso]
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
    labels: [dotación, dotación diaria, dotación de agua, allowance]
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
    labels: [gasto medio, gasto medio diario, caudal medio, caudal medio diario, caudal promedio, qmed, qm, mean flow]
    never: [asumido, residual, residuales, negras]
    system: [water]
  water.peak_daily_flow:
    labels: [gasto máximo diario, caudal máximo diario, qmaxd, qmax d, q max diario]
    system: [water]
  water.peak_hourly_flow:
    labels: [gasto máximo horario, caudal máximo horario, qmaxh, qmh, qmax h, q max horario]
    system: [water]
  water.storage_days:
    labels: [días de reserva, días de almacenamiento]
    after: [días de reserva, días de almacenamiento, días de consumo, días de demanda]
  water.required_storage:
    labels: [volumen requerido, volumen necesario, almacenamiento requerido, capacidad requerida, reserva requerida, volumen de reserva requerido, volumen de almacenamiento requerido]
    never: [incendio, incendios, hidroneumático, calentador, tinaco]
    system: [water]
  water.mains_pressure:
    labels: [presión de la red municipal, presión de la red pública, presión en la red municipal, presión en la red pública, presión en la toma, presión en la acometida, presión de la red, mains pressure]
    system: [water]
  water.intake.diameter:
    labels: [diámetro de la toma, diámetro de la acometida, toma domiciliaria, acometida]
    never: [calculado, teórico, requerido, siamesa, sanitaria, longitud]
    system: [water]
  water.cistern.volume:
    surest: [se propone una cisterna, se construirá una cisterna, se proyecta una cisterna, se adopta una cisterna, cisterna propuesta, cisterna adoptada, cisterna proyectada]
    labels: [cisterna, cisternas, reserva baja, tanque bajo, tanque de reserva, volumen total de almacenamiento, capacidad total de almacenamiento, aljibe, cistern]
    never: &not_the_tank [requerido, requerida, necesario, necesaria, mínimo, mínima, calculado, calculada, requiere, necesita, incendio, incendios, pluvial, pluviales, tratada, tratadas, diario, diaria, demanda, consumo, celda, hidroneumático, sin]
  water.roof.volume:
    labels: [tinaco, tinacos, tanque elevado, tanques elevados, tanque alto, roof tank]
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
    labels: [carga dinámica total, altura dinámica total, altura manométrica, altura manométrica total, cdt, c d t, hdt, h d t, adt, tdh]
    never: [jockey, piloto]
  pump.efficiency:
    labels: [eficiencia, rendimiento, efficiency]
    near: &pump [bomba, bombas, bombeo, pump]
    never: [motor, transmisión, mecánica, jockey]
  pump.power:
    labels: [potencia, potencia de la bomba, potencia del motor, bomba, bombas, motobomba, motor, power]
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
    never: [simultáneos, simultáneo, simultáneamente, uso]
  fire.extinguishers.count:
    labels: [número de extintores, total de extintores, cantidad de extintores, extintores instalados, extintores propuestos]
    after: [extintores]
    never: [cada, por, requeridos, requieren, necesarios, mínimo, nivel, piso, planta, co2, tipo]

phrases:
  # Words that may stand between a label and its value.
  filler: [de, del, la, el, los, las, un, una, es, son, será, serán, sera, fue, con, a, al, en, y, que, se, su, para, igual, total, totales, proyecto, edificio, edificación, inmueble, obra, conjunto, tiene, tendrá, cuenta, contará, posee, presenta, asciende, resulta, considera, considerada, considerado, adoptada, adoptado, aproximada, aproximado, aproximadamente, aprox, capacidad, volumen, superficie, área, valor, agua, potable, diseño, útil, diámetro, is, of, the]
  # A value after one of these is a threshold, not the design.
  threshold: [mayor, mayores, menor, menores, superior, superiores, inferior, inferiores, más, menos, hasta, desde, entre, exceda, excedan, supere, superen, rebase, sobrepase, mínimo, mínima, máximo, máxima, partir, razón, cada, si, cuando]
  negation: [sin, no, ni, ningún, ninguna, elimina, eliminan, prescinde, without]
  quoted_norm: [artículo, art, fracción, inciso, transitorio]
  obligation: [deberán, deben, las edificaciones, los centros de trabajo, por ejemplo, ejemplo, supongamos]
  chosen: [comercial, modelo, selecciona, seleccionada, seleccionado, adopta, adoptada, elige, elegida, propone, propuesta, instalará, instalarán, recomienda, marca, nominal]
  calculated: [calculada, calculado, requerida, requerido, teórica, obtenido, obtenida, necesaria, absorbida, al freno]
  conclusion: [determina, clasifica, clasificado, clasificación es, resulta, concluye, considera, corresponde, se tiene, riesgo es, es de riesgo]
  location: [ubicado, ubicada, ubica, ubicación, localizado, localizada, localiza, localización, situado, situada, municipio, cantón, ciudad, proyecto, obra, predio, lugar, located]
  not_the_site: [calle, avenida, av, blvd, boulevard, colonia, col, esquina, universidad, instituto, colegio, reglamento, normas, norma, gobierno, gaceta, cédula, teléfono, tel, calculista, responsable, domicilio fiscal, delegación, s a, editorial]
  date: [fecha, date]
  counts: [cero, un uno una, dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez, once, doce]
  least: [mínima, mínimo, min, al menos, cuando menos, por lo menos, no menor, no menores, no inferior, no será menor, no debe ser menor, no deberá ser menor, mayor, mayores, superior, superiores, at least, minimum]
  most: [máxima, máximo, max, no mayor, no mayores, no superior, no será mayor, no debe ser mayor, no deberá ser mayor, no exceda, no excederá, no debe exceder, no deberá exceder, no supere, no superará, no debe superar, menor, menores, inferior, inferiores, hasta, at most, maximum]
  advice: [recomienda, recomendable, recomendada, recomendado, óptima, preferible, preferentemente, aconseja, procurará, alrededor, ideal]
  intent: [deberá, deberán, debe, deben, tendrá, tendrán, será, serán, discurrirán, colocarán, instalarán, diseñado, diseñó, diseñará, criterio, criterios, parámetros, límite, límites, permisible, admisible, permitida, comprueba, verifica, varía, rango, requerida, mínima, máxima, mantendrá, garantiza]
  outcome: [obtenida, obtenido, obtuvo, resultante, resultó, registrada, presenta, calculada, encontrada, nodo, nudo, tramo]
  other_subject: [succión, acometida, toma, impulsión, calentador, filtro, filtros, suavizador, presostato, hidroneumático, prueba, pruebas, arranque, paro, encendido, apagado, municipal, pública, azotea, azoteas, cubierta, techo, canalón, terreno natural, gas, aire, viento, evacuación, jockey, jokey, rociador, rociadores, caliente, retorno, ventilación, fluxómetro, fluxómetros, fluxor, regadera, ducha, cédula, estática]
  velocity: [velocidad, velocidades, velocity]
  pressure: [presión, presiones, pressure]
  slope: [pendiente, pendientes, slope]
  hunter: [hunter]
  flush_valves: [con fluxómetro, con fluxómetros, de fluxómetro, con fluxor]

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
  office: [oficinas, edificio de oficinas, edificio administrativo, corporativo]
  housing: [casa habitación, vivienda unifamiliar, vivienda multifamiliar, departamentos, conjunto habitacional, edificio multifamiliar, uso habitacional, residencia, viviendas]
  retail: [tienda de autoservicio, supermercado, local comercial, locales comerciales, tienda]
  mall: [centro comercial, plaza comercial]
  restaurant: [restaurante, cafetería]
  hotel: [hotel, hostal, motel]
  hospital: [hospital]
  school: [escuela, unidad educativa, plantel]
  warehouse: [bodega, almacén, centro de distribución]
  industry: [nave industrial, planta industrial, fábrica]
