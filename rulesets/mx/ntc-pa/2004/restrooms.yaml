# Tabla 3.2 gives each use two to four bands of users, then an addition for each further lot of users or part of one.
# Doubtful in the extracted text: which school level takes which band, and the size of the further lot in public baths.
tables:
  first_band:
    text: {es: Muebles del primer rango, en: Fixtures of the first band}
    clause: 3.2.1, Tabla 3.2
    evidence: official
    columns: &counts {users: count, toilets: count, basins: count, showers: count}
    rows:
      office, research, outpatient, vehicle_sales: [100, 2, 2, 0]
      retail, mall, market: [25, 2, 2, 0]
      public_baths: [10, 2, 2, 1]
      hospital, clinic: [10, 1, 1, 1]
      preschool, school, university: {users: 50, toilets: 2, basins: 2, showers: 0, evidence: unverified}
      museum, garden: [100, 2, 2, 0]
      worship, restaurant, hall: [100, 2, 2, 0]
      theatre, funeral_home: [100, 2, 2, 0]
      sports, stadium: [100, 2, 2, 2]
      hotel, luxury_hotel: [10, 2, 2, 0]
      barracks: [10, 1, 1, 1]
      terminal, transit_station: [100, 2, 2, 0]
      dirty_industry: [25, 2, 2, 2]
      industry: [25, 2, 1, 1]
  second_band:
    text: {es: Muebles del segundo rango, en: Fixtures of the second band}
    clause: 3.2.1, Tabla 3.2
    evidence: official
    columns: *counts
    rows:
      retail, mall, market: [50, 3, 2, 0]
      public_baths: [20, 3, 3, 4]
      preschool, school, university: {users: 75, toilets: 3, basins: 2, showers: 0, evidence: unverified}
      dirty_industry: [50, 3, 3, 3]
      industry: [50, 3, 2, 2]
  third_band:
    text: {es: Muebles del tercer rango, en: Fixtures of the third band}
    clause: 3.2.1, Tabla 3.2
    evidence: official
    columns: *counts
    rows:
      retail, mall, market: [75, 4, 2, 0]
      dirty_industry: [75, 4, 4, 4]
      industry: [75, 4, 3, 2]
  last_band:
    text: {es: Muebles del último rango, en: Fixtures of the last band}
    clause: 3.2.1, Tabla 3.2
    evidence: official
    columns: *counts
    rows:
      office, research, outpatient, vehicle_sales: [200, 3, 2, 0]
      retail, mall, market: [100, 5, 3, 0]
      public_baths: [50, 4, 4, 8]
      hospital, clinic: [25, 3, 2, 2]
      preschool, school, university: {users: 150, toilets: 4, basins: 2, showers: 0, evidence: unverified}
      museum, garden: [400, 4, 4, 0]
      worship, restaurant, hall: [200, 4, 4, 0]
      theatre, funeral_home: [200, 4, 4, 0]
      sports, stadium: [200, 4, 4, 4]
      hotel, luxury_hotel: [25, 4, 4, 0]
      barracks: [25, 2, 2, 2]
      terminal, transit_station: [200, 3, 2, 0]
      dirty_industry: [100, 5, 4, 4]
      industry: [100, 5, 3, 3]
  each_further:
    text: {es: Muebles por usuarios adicionales, en: Fixtures for further users}
    clause: 3.2.1, Tabla 3.2
    evidence: official
    columns: *counts
    rows:
      office, research, outpatient, vehicle_sales: [100, 2, 1, 0]
      retail, mall, market: [100, 3, 2, 0]
      public_baths: {users: 51, toilets: 3, basins: 3, showers: 4, evidence: unverified}
      hospital, clinic: [25, 1, 1, 1]
      preschool, school, university: {users: 75, toilets: 2, basins: 2, showers: 0, evidence: unverified}
      museum, garden: [200, 1, 1, 0]
      worship, restaurant, hall: [100, 2, 2, 0]
      theatre, funeral_home: [200, 2, 2, 0]
      sports, stadium: [200, 2, 2, 2]
      hotel, luxury_hotel: [25, 2, 2, 0]
      barracks: [25, 1, 2, 1]
      terminal, transit_station: [200, 2, 1, 0]
      dirty_industry: [100, 3, 3, 3]
      industry: [100, 3, 2, 2]

rules:
  fixture-counts:
    clause: 3.2.1, Tabla 3.2
    evidence: official
    text: {es: "Excusados, lavabos y regaderas mínimos según el uso y los usuarios", en: "Least toilets, basins and showers for the use and its users"}
    note:
      es: >
        Los usuarios son los empleados en comercios y las camas en hospitales. Un mingitorio puede sustituir uno de cada tres excusados de hombres,
        y el Reglamento pide menos a un local de hasta 120 m² y 15 personas. Bodegas, estacionamientos, reclusorios y personal de hospitales se revisan a mano.
      en: >
        Users are the staff in shops and the beds in hospitals. A urinal may replace one in three of the men's toilets, and the Regulations ask less
        of premises up to 120 m² and 15 people. A person checks warehouses, car parks, prisons and hospital staff.
    for_each: room in water.restrooms if room.use != housing
    when: building.use != housing or given(water.restrooms)
    let:
      in_first: room.users <= first_band[room.use].users
      in_second: room.use in second_band and room.users <= second_band[room.use].users
      in_third: room.use in third_band and room.users <= third_band[room.use].users
      in_last: room.users <= last_band[room.use].users
      further: ceil((room.users - last_band[room.use].users) / each_further[room.use].users)
      toilets: >
        first_band[room.use].toilets if in_first else second_band[room.use].toilets if in_second
        else third_band[room.use].toilets if in_third else last_band[room.use].toilets if in_last
        else last_band[room.use].toilets + further * each_further[room.use].toilets
      basins: >
        first_band[room.use].basins if in_first else second_band[room.use].basins if in_second
        else third_band[room.use].basins if in_third else last_band[room.use].basins if in_last
        else last_band[room.use].basins + further * each_further[room.use].basins
      showers: >
        first_band[room.use].showers if in_first else second_band[room.use].showers if in_second
        else third_band[room.use].showers if in_third else last_band[room.use].showers if in_last
        else last_band[room.use].showers + further * each_further[room.use].showers
      can_wash: room.basins >= basins and (showers == 0 or room.showers >= showers)
    require: room.toilets >= toilets and can_wash
    review_if: >
      (can_wash and room.toilets >= toilets - floor(ceil(toilets / 2) / 3))
      or (building.built_area <= 120 m2 and building.occupants <= 15)
    examples:
      - {given: {building.use: housing}, expect: not_applicable}
      - {given: {building.use: office}, expect: missing}
      - {given: {water.restrooms: [{use: warehouse, users: 10, toilets: 9, basins: 9, showers: 9}]}, expect: review}
      - {given: {water.restrooms: [{use: industry, users: 10, toilets: 9, basins: 9}]}, expect: missing}
      - {given: {water.restrooms: [{use: office, users: 300, toilets: 3, basins: 3}]}, expect: fail}
      - {given: {water.restrooms: &small [{use: office, users: 15, toilets: 1, basins: 1}], building: {built_area: 120 m2, occupants: 15}}, expect: review}
      - {given: {water.restrooms: *small, building: {built_area: 120.1 m2, occupants: 15}}, expect: fail}
      - {given: {water.restrooms: *small, building: {built_area: 120 m2, occupants: 16}}, expect: fail}
      # Each band: one fixture short at its bottom, and just enough at its top.
      - {given: {water.restrooms: [{use: office, users: 100, toilets: 1, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: office, users: 100, toilets: 2, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: office, users: 100, toilets: 2, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: office, users: 101, toilets: 2, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: office, users: 101, toilets: 3, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: office, users: 200, toilets: 3, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: office, users: 201, toilets: 4, basins: 3}]}, expect: review}
      - {given: {water.restrooms: [{use: office, users: 201, toilets: 5, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: office, users: 300, toilets: 5, basins: 3}]}, expect: pass}
      - {given: {water.restrooms: [{use: office, users: 301, toilets: 5, basins: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: retail, users: 25, toilets: 1, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: retail, users: 25, toilets: 2, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: retail, users: 25, toilets: 2, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: retail, users: 26, toilets: 2, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: retail, users: 26, toilets: 3, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: retail, users: 50, toilets: 3, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: retail, users: 51, toilets: 3, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: retail, users: 51, toilets: 4, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: retail, users: 75, toilets: 4, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: retail, users: 76, toilets: 4, basins: 3}]}, expect: review}
      - {given: {water.restrooms: [{use: retail, users: 76, toilets: 5, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: retail, users: 100, toilets: 5, basins: 3}]}, expect: pass}
      - {given: {water.restrooms: [{use: retail, users: 101, toilets: 7, basins: 5}]}, expect: review}
      - {given: {water.restrooms: [{use: retail, users: 101, toilets: 8, basins: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: retail, users: 200, toilets: 8, basins: 5}]}, expect: pass}
      - {given: {water.restrooms: [{use: retail, users: 201, toilets: 8, basins: 5}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 10, toilets: 1, basins: 2, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 10, toilets: 2, basins: 1, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 10, toilets: 2, basins: 2, showers: 0}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 10, toilets: 2, basins: 2, showers: 1}]}, expect: pass}
      - {given: {water.restrooms: [{use: public_baths, users: 11, toilets: 2, basins: 3, showers: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 11, toilets: 3, basins: 2, showers: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 11, toilets: 3, basins: 3, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 20, toilets: 3, basins: 3, showers: 4}]}, expect: pass}
      - {given: {water.restrooms: [{use: public_baths, users: 21, toilets: 3, basins: 4, showers: 8}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 21, toilets: 4, basins: 3, showers: 8}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 21, toilets: 4, basins: 4, showers: 7}]}, expect: fail}
      - {given: {water.restrooms: [{use: public_baths, users: 50, toilets: 4, basins: 4, showers: 8}]}, expect: pass}
      - {given: {water.restrooms: [{use: public_baths, users: 51, toilets: 6, basins: 7, showers: 12}]}, expect: review}
      - {given: {water.restrooms: [{use: public_baths, users: 51, toilets: 7, basins: 6, showers: 12}]}, expect: review}
      - {given: {water.restrooms: [{use: public_baths, users: 51, toilets: 7, basins: 7, showers: 11}]}, expect: review}
      - {given: {water.restrooms: [{use: public_baths, users: 101, toilets: 7, basins: 7, showers: 12}]}, expect: pass}
      - {given: {water.restrooms: [{use: public_baths, users: 102, toilets: 7, basins: 7, showers: 12}]}, expect: review}
      - {given: {water.restrooms: [{use: hospital, users: 10, toilets: 0, basins: 1, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: hospital, users: 10, toilets: 1, basins: 0, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: hospital, users: 10, toilets: 1, basins: 1, showers: 0}]}, expect: fail}
      - {given: {water.restrooms: [{use: hospital, users: 10, toilets: 1, basins: 1, showers: 1}]}, expect: pass}
      - {given: {water.restrooms: [{use: hospital, users: 11, toilets: 2, basins: 2, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: hospital, users: 11, toilets: 3, basins: 1, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: hospital, users: 11, toilets: 3, basins: 2, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: hospital, users: 25, toilets: 3, basins: 2, showers: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: hospital, users: 26, toilets: 3, basins: 3, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: hospital, users: 26, toilets: 4, basins: 2, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: hospital, users: 26, toilets: 4, basins: 3, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: hospital, users: 50, toilets: 4, basins: 3, showers: 3}]}, expect: pass}
      - {given: {water.restrooms: [{use: hospital, users: 51, toilets: 4, basins: 3, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: preschool, users: 50, toilets: 1, basins: 2}]}, expect: review}
      - {given: {water.restrooms: [{use: preschool, users: 50, toilets: 2, basins: 1}]}, expect: review}
      - {given: {water.restrooms: [{use: preschool, users: 50, toilets: 2, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: preschool, users: 51, toilets: 2, basins: 2}]}, expect: review}
      - {given: {water.restrooms: [{use: preschool, users: 51, toilets: 3, basins: 1}]}, expect: review}
      - {given: {water.restrooms: [{use: preschool, users: 75, toilets: 3, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: preschool, users: 76, toilets: 3, basins: 2}]}, expect: review}
      - {given: {water.restrooms: [{use: preschool, users: 76, toilets: 4, basins: 1}]}, expect: review}
      - {given: {water.restrooms: [{use: preschool, users: 150, toilets: 4, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: preschool, users: 151, toilets: 5, basins: 4}]}, expect: review}
      - {given: {water.restrooms: [{use: preschool, users: 151, toilets: 6, basins: 3}]}, expect: review}
      - {given: {water.restrooms: [{use: preschool, users: 225, toilets: 6, basins: 4}]}, expect: pass}
      - {given: {water.restrooms: [{use: preschool, users: 226, toilets: 6, basins: 4}]}, expect: review}
      - {given: {water.restrooms: [{use: museum, users: 100, toilets: 1, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: museum, users: 100, toilets: 2, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: museum, users: 100, toilets: 2, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: museum, users: 101, toilets: 3, basins: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: museum, users: 101, toilets: 4, basins: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: museum, users: 400, toilets: 4, basins: 4}]}, expect: pass}
      - {given: {water.restrooms: [{use: museum, users: 401, toilets: 4, basins: 5}]}, expect: review}
      - {given: {water.restrooms: [{use: museum, users: 401, toilets: 5, basins: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: museum, users: 600, toilets: 5, basins: 5}]}, expect: pass}
      - {given: {water.restrooms: [{use: museum, users: 601, toilets: 5, basins: 5}]}, expect: fail}
      - {given: {water.restrooms: [{use: worship, users: 100, toilets: 1, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: worship, users: 100, toilets: 2, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: worship, users: 100, toilets: 2, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: worship, users: 101, toilets: 3, basins: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: worship, users: 101, toilets: 4, basins: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: worship, users: 200, toilets: 4, basins: 4}]}, expect: pass}
      - {given: {water.restrooms: [{use: worship, users: 201, toilets: 5, basins: 6}]}, expect: review}
      - {given: {water.restrooms: [{use: worship, users: 201, toilets: 6, basins: 5}]}, expect: fail}
      - {given: {water.restrooms: [{use: worship, users: 300, toilets: 6, basins: 6}]}, expect: pass}
      - {given: {water.restrooms: [{use: worship, users: 301, toilets: 6, basins: 6}]}, expect: fail}
      - {given: {water.restrooms: [{use: theatre, users: 100, toilets: 1, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: theatre, users: 100, toilets: 2, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: theatre, users: 100, toilets: 2, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: theatre, users: 101, toilets: 3, basins: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: theatre, users: 101, toilets: 4, basins: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: theatre, users: 200, toilets: 4, basins: 4}]}, expect: pass}
      - {given: {water.restrooms: [{use: theatre, users: 201, toilets: 5, basins: 6}]}, expect: review}
      - {given: {water.restrooms: [{use: theatre, users: 201, toilets: 6, basins: 5}]}, expect: fail}
      - {given: {water.restrooms: [{use: theatre, users: 400, toilets: 6, basins: 6}]}, expect: pass}
      - {given: {water.restrooms: [{use: theatre, users: 401, toilets: 6, basins: 6}]}, expect: fail}
      - {given: {water.restrooms: [{use: sports, users: 100, toilets: 1, basins: 2, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: sports, users: 100, toilets: 2, basins: 1, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: sports, users: 100, toilets: 2, basins: 2, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: sports, users: 100, toilets: 2, basins: 2, showers: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: sports, users: 101, toilets: 3, basins: 4, showers: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: sports, users: 101, toilets: 4, basins: 3, showers: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: sports, users: 101, toilets: 4, basins: 4, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: sports, users: 200, toilets: 4, basins: 4, showers: 4}]}, expect: pass}
      - {given: {water.restrooms: [{use: sports, users: 201, toilets: 5, basins: 6, showers: 6}]}, expect: review}
      - {given: {water.restrooms: [{use: sports, users: 201, toilets: 6, basins: 5, showers: 6}]}, expect: fail}
      - {given: {water.restrooms: [{use: sports, users: 201, toilets: 6, basins: 6, showers: 5}]}, expect: fail}
      - {given: {water.restrooms: [{use: sports, users: 400, toilets: 6, basins: 6, showers: 6}]}, expect: pass}
      - {given: {water.restrooms: [{use: sports, users: 401, toilets: 6, basins: 6, showers: 6}]}, expect: fail}
      - {given: {water.restrooms: [{use: hotel, users: 10, toilets: 1, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: hotel, users: 10, toilets: 2, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: hotel, users: 10, toilets: 2, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: hotel, users: 11, toilets: 3, basins: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: hotel, users: 11, toilets: 4, basins: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: hotel, users: 25, toilets: 4, basins: 4}]}, expect: pass}
      - {given: {water.restrooms: [{use: hotel, users: 26, toilets: 5, basins: 6}]}, expect: review}
      - {given: {water.restrooms: [{use: hotel, users: 26, toilets: 6, basins: 5}]}, expect: fail}
      - {given: {water.restrooms: [{use: hotel, users: 50, toilets: 6, basins: 6}]}, expect: pass}
      - {given: {water.restrooms: [{use: hotel, users: 51, toilets: 6, basins: 6}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 10, toilets: 0, basins: 1, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 10, toilets: 1, basins: 0, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 10, toilets: 1, basins: 1, showers: 0}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 10, toilets: 1, basins: 1, showers: 1}]}, expect: pass}
      - {given: {water.restrooms: [{use: barracks, users: 11, toilets: 1, basins: 2, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 11, toilets: 2, basins: 1, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 11, toilets: 2, basins: 2, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 25, toilets: 2, basins: 2, showers: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: barracks, users: 26, toilets: 2, basins: 4, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 26, toilets: 3, basins: 3, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 26, toilets: 3, basins: 4, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: barracks, users: 50, toilets: 3, basins: 4, showers: 3}]}, expect: pass}
      - {given: {water.restrooms: [{use: barracks, users: 51, toilets: 3, basins: 4, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: terminal, users: 100, toilets: 1, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: terminal, users: 100, toilets: 2, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: terminal, users: 100, toilets: 2, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: terminal, users: 101, toilets: 2, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: terminal, users: 101, toilets: 3, basins: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: terminal, users: 200, toilets: 3, basins: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: terminal, users: 201, toilets: 4, basins: 3}]}, expect: review}
      - {given: {water.restrooms: [{use: terminal, users: 201, toilets: 5, basins: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: terminal, users: 400, toilets: 5, basins: 3}]}, expect: pass}
      - {given: {water.restrooms: [{use: terminal, users: 401, toilets: 5, basins: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 25, toilets: 1, basins: 2, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 25, toilets: 2, basins: 1, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 25, toilets: 2, basins: 2, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 25, toilets: 2, basins: 2, showers: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: dirty_industry, users: 26, toilets: 2, basins: 3, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 26, toilets: 3, basins: 2, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 26, toilets: 3, basins: 3, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 50, toilets: 3, basins: 3, showers: 3}]}, expect: pass}
      - {given: {water.restrooms: [{use: dirty_industry, users: 51, toilets: 3, basins: 4, showers: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 51, toilets: 4, basins: 3, showers: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 51, toilets: 4, basins: 4, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 75, toilets: 4, basins: 4, showers: 4}]}, expect: pass}
      - {given: {water.restrooms: [{use: dirty_industry, users: 76, toilets: 4, basins: 4, showers: 4}]}, expect: review}
      - {given: {water.restrooms: [{use: dirty_industry, users: 76, toilets: 5, basins: 3, showers: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 76, toilets: 5, basins: 4, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 100, toilets: 5, basins: 4, showers: 4}]}, expect: pass}
      - {given: {water.restrooms: [{use: dirty_industry, users: 101, toilets: 7, basins: 7, showers: 7}]}, expect: review}
      - {given: {water.restrooms: [{use: dirty_industry, users: 101, toilets: 8, basins: 6, showers: 7}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 101, toilets: 8, basins: 7, showers: 6}]}, expect: fail}
      - {given: {water.restrooms: [{use: dirty_industry, users: 200, toilets: 8, basins: 7, showers: 7}]}, expect: pass}
      - {given: {water.restrooms: [{use: dirty_industry, users: 201, toilets: 8, basins: 7, showers: 7}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 25, toilets: 1, basins: 1, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 25, toilets: 2, basins: 0, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 25, toilets: 2, basins: 1, showers: 0}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 25, toilets: 2, basins: 1, showers: 1}]}, expect: pass}
      - {given: {water.restrooms: [{use: industry, users: 26, toilets: 2, basins: 2, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 26, toilets: 3, basins: 1, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 26, toilets: 3, basins: 2, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 50, toilets: 3, basins: 2, showers: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: industry, users: 51, toilets: 3, basins: 3, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 51, toilets: 4, basins: 2, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 51, toilets: 4, basins: 3, showers: 1}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 75, toilets: 4, basins: 3, showers: 2}]}, expect: pass}
      - {given: {water.restrooms: [{use: industry, users: 76, toilets: 4, basins: 3, showers: 3}]}, expect: review}
      - {given: {water.restrooms: [{use: industry, users: 76, toilets: 5, basins: 2, showers: 3}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 76, toilets: 5, basins: 3, showers: 2}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 100, toilets: 5, basins: 3, showers: 3}]}, expect: pass}
      - {given: {water.restrooms: [{use: industry, users: 101, toilets: 7, basins: 5, showers: 5}]}, expect: review}
      - {given: {water.restrooms: [{use: industry, users: 101, toilets: 8, basins: 4, showers: 5}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 101, toilets: 8, basins: 5, showers: 4}]}, expect: fail}
      - {given: {water.restrooms: [{use: industry, users: 200, toilets: 8, basins: 5, showers: 5}]}, expect: pass}
      - {given: {water.restrooms: [{use: industry, users: 201, toilets: 8, basins: 5, showers: 5}]}, expect: fail}
      - {given: {room.use: public_baths, room.users: 50, room.toilets: 4, room.basins: 4, room.showers: 7}, expect: fail}
