"""A weather record."""

from dataclasses import dataclass

import pandas as pd


@dataclass(frozen=True, eq=False)
class Weather:
    """A site's weather."""

    data: pd.DataFrame
    latitude: float
    longitude: float
    altitude: float
    name: str
    _step: float
    _span: tuple[float, float]
    albedo: float = 0.25
    sky_model: str = "isotropic"
    wind_height: float = 10.0
    repairs: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    _own_sun: bool = False

    def describe(self) -> dict[str, str]:
        """Rows of label and text."""
        return {"Weather": self.name}
