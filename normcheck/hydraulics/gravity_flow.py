"""Water with a free surface: drains, gutters and downspouts."""

import math
from functools import lru_cache


def full_velocity(bore: float, slope: float, n: float) -> float:
    return math.pow(bore / 4, 2 / 3) * math.sqrt(slope) / n


def full_flow(bore: float, slope: float, n: float) -> float:
    return full_velocity(bore, slope, n) * math.pi * bore**2 / 4


def depth_ratio(share_of_full_flow: float) -> float:
    """h/D of a circular pipe, by Manning with a constant n."""
    return (1 - math.cos(_wetted_angle(share_of_full_flow) / 2)) / 2


def velocity_ratio(share_of_full_flow: float) -> float:
    """The velocity as a share of that of the full pipe."""
    angle = _wetted_angle(share_of_full_flow)
    return math.pow(1 - math.sin(angle) / angle, 2 / 3) if angle else 0.0


@lru_cache(maxsize=4096)
def _wetted_angle(share: float) -> float:
    if not 0 <= share <= 1 + 1e-9:
        raise ValueError("the pipe cannot carry this flow by gravity")
    low, high = 0.0, 5.278  # the flow peaks at this angle, and rises steadily below it
    for _ in range(50 if share else 0):
        angle = (low + high) / 2
        carried = (angle - math.sin(angle)) / (2 * math.pi) * math.pow(1 - math.sin(angle) / angle, 2 / 3)
        low, high = (angle, high) if carried < share else (low, angle)
    return low


def channel_flow(width: float, depth: float, slope: float, n: float) -> float:
    """A rectangular gutter, by Manning."""
    section = width * depth
    return section * math.pow(section / (width + 2 * depth), 2 / 3) * math.sqrt(slope) / n


def downspout_bore(flow: float, fill: float) -> float:
    """A vertical pipe whose water falls as a ring that takes `fill` of the section. The constant is empirical."""
    millimetres = math.pow(math.pow(4 / fill, 5 / 3) * 1e6 * flow / math.pi, 3 / 8)
    return millimetres / 1000
