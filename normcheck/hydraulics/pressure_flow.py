"""Water in full pipes."""

import math

from normcheck.quantities.units import GRAVITY

KINEMATIC_VISCOSITY = 1.004e-6  # m²/s at 20 °C
_LAMINAR_BELOW = 2000


def velocity(flow: float, bore: float) -> float:
    return 4 * flow / (math.pi * bore**2)


def bore_for(flow: float, speed: float) -> float:
    return math.sqrt(4 * flow / (math.pi * speed))


def colebrook(flow: float, bore: float, roughness: float) -> float:
    """Darcy's friction factor."""
    reynolds = velocity(flow, bore) * bore / KINEMATIC_VISCOSITY
    if reynolds < _LAMINAR_BELOW:
        return 64 / reynolds if reynolds else 0.0
    inverse_root = 7.0
    for _ in range(30):  # a contraction: each round gains about one digit
        inverse_root = -2 * math.log10(roughness / (3.7 * bore) + 2.51 * inverse_root / reynolds)
    return inverse_root**-2


def fitting_loss(k: float, flow: float, bore: float) -> float:
    return k * velocity(flow, bore) ** 2 / (2 * GRAVITY)


def darcy_loss(flow: float, bore: float, length: float, friction_factor: float) -> float:
    return fitting_loss(friction_factor * length / bore, flow, bore)


def hazen_williams_loss(flow: float, bore: float, length: float, c: float) -> float:
    return 10.67 * length * math.pow(flow / c, 1.852) / math.pow(bore, 4.87)


def manning_loss(flow: float, bore: float, length: float, n: float) -> float:
    return length * (n * velocity(flow, bore)) ** 2 / math.pow(bore / 4, 4 / 3)
