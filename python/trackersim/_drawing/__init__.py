"""A design's assembly as pictures: dimensioned views in SVG and DXF, and an animation of a day."""

from trackersim._drawing.day_animation import animation
from trackersim._drawing.machine import Compass, Machine
from trackersim._drawing.markup import fill
from trackersim._drawing.pictures import drawing, picture

__all__ = ["Compass", "Machine", "animation", "drawing", "fill", "picture"]
