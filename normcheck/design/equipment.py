"""Equipment and pipe fixings of the water system."""

from normcheck.design.fields import (
    Bore,
    Conductivity,
    Count,
    Element,
    Expansivity,
    Flow,
    HeatRate,
    Length,
    LinearHeat,
    LinearMass,
    Mass,
    Number,
    Pressure,
    Share,
    SurfaceCoefficient,
    Temperature,
    Time,
    Volume,
    field,
)
from normcheck.design.network import FlowMethod


class PressureTank(Element):
    pump: str | None = field("Bomba que lo alimenta", "Pump that feeds it", names="pumps")
    volume: Volume = field("Volumen total de los tanques", "Total volume of the tanks")
    flow: Flow = field("Caudal de bombeo", "Pumping flow")
    cut_in: Pressure = field("Presión de arranque", "Cut-in pressure")
    cut_out: Pressure = field("Presión de paro", "Cut-out pressure")
    starts_per_hour: Number = field("Arranques por hora", "Starts per hour")
    pumps_running: Count = field("Bombas en funcionamiento", "Pumps running")
    air_factor: Number = field("Coeficiente de renovación de aire", "Air renewal factor")
    run_time: Time = field("Tiempo mínimo de marcha", "Least running time")
    drawdown_factor: Number = field("Factor de extracción", "Drawdown factor", figure=True)
    required_volume: Volume = field("Volumen requerido del hidroneumático", "Pressure tank volume needed", figure=True)


class Heater(Element):
    volume: Volume = field("Capacidad del calentador", "Heater capacity")
    installed_flow: Flow = field("Demanda posible de agua caliente", "Possible hot water demand")
    demand_factor: Share = field("Factor de demanda", "Demand factor")
    storage_factor: Number = field("Factor de almacenamiento", "Storage factor")
    flow: Flow = field("Demanda probable de agua caliente", "Probable hot water demand", figure=True)
    required_volume: Volume = field("Capacidad requerida del calentador", "Heater capacity needed", figure=True)
    temperature_rise: Temperature = field("Incremento de temperatura", "Temperature rise")
    efficiency: Share = field("Eficiencia", "Efficiency")
    required_power: HeatRate = field("Potencia térmica requerida", "Heat input needed", figure=True)
    power: HeatRate = field("Potencia térmica del calentador", "Heat input of the heater")


class Softener(Element):
    flow_method: FlowMethod = field("Método de gasto probable", "Probable flow method", inherits=True)
    fixture_units: Number = field("Unidades mueble", "Fixture units")
    flow: Flow = field("Caudal por suavizar", "Flow to be softened", figure=True)
    capacity: Flow = field("Caudal máximo del suavizador", "Highest flow of the softener")


class Support(Element):
    bore: Bore = field("Diámetro interior", "Bore")
    pipe_weight: LinearMass = field("Peso del tubo vacío", "Weight of the empty pipe")
    span: Length = field("Separación entre soportes", "Span between supports")
    load: Mass = field("Carga por soporte", "Load on each support", figure=True)
    rating: Mass = field("Carga admisible del soporte", "Rated load of the support")


class Expansion(Element):
    length: Length = field("Longitud entre puntos fijos", "Length between anchors")
    coefficient: Expansivity = field("Coeficiente de dilatación", "Expansion coefficient")
    temperature_change: Temperature = field("Cambio de temperatura", "Temperature change")
    growth: Bore = field("Dilatación", "Thermal growth", figure=True)
    allowed_movement: Bore = field("Movimiento que admite la junta", "Movement that the joint takes")


class Insulation(Element):
    outer_diameter: Bore = field("Diámetro exterior del tubo", "Outer diameter of the pipe")
    thickness: Bore = field("Espesor del aislamiento (0 si va desnudo)", "Insulation thickness (0 if bare)")
    conductivity: Conductivity = field("Conductividad del aislamiento", "Conductivity of the insulation")
    surface_coefficient: SurfaceCoefficient = field("Coeficiente de película", "Surface coefficient")
    temperature_difference: Temperature = field("Diferencia de temperatura", "Temperature difference")
    heat_loss: LinearHeat = field("Pérdida de calor por metro", "Heat loss per metre", figure=True)
