"""A run as pictures in HTML: a drawing to scale, and an animation of a day."""

from trackersim._pictures.day import animation
from trackersim._pictures.machine import INNER_SIZES, Machine
from trackersim._pictures.markup import fill
from trackersim._pictures.plans import drawing

__all__ = ["INNER_SIZES", "Machine", "animation", "drawing", "fill"]
