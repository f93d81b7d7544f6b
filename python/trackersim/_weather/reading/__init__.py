"""Reading a source into a Weather."""

from trackersim._weather.reading.source import BUILT_IN as BUILT_IN
