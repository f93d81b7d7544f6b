"""One figure of a paper, set beside ours."""

from dataclasses import dataclass
from typing import Literal

Label = Literal["reproduced", "calibrated", "differs"]


@dataclass(frozen=True)
class Check:
    """A figure as printed, as it should be, and as the product gives it.

    It is "reproduced" if it follows from the paper's stated inputs, "calibrated" if an input that the paper leaves out
    was fitted, and "differs" if the paper's value is not ours. The last two need a `reason`.
    """

    paper: str
    what: str
    published: float | None
    """The paper's value, if it prints one."""
    expected: float
    """The value after any correction, worked out apart from the product."""
    ours: float
    unit: str
    tolerance: float | None
    """How far `ours` may be from `expected`; None if that is an upper limit."""
    label: Label
    reason: str = ""

    def __post_init__(self) -> None:
        if self.label != "reproduced" and not self.reason:
            raise ValueError(f"'{self.what}' is labelled {self.label}, and needs a reason")

    @property
    def holds(self) -> bool:
        """Whether ours is still what is expected. NaN never is."""
        if self.tolerance is None:
            return bool(self.ours <= self.expected)
        return bool(abs(self.ours - self.expected) <= self.tolerance)


@dataclass(frozen=True)
class Paper:
    """Makes the checks of the paper called `name`."""

    name: str

    def reproduced(
        self, what: str, published: float, ours: float, unit: str, tolerance: float, note: str = ""
    ) -> Check:
        """A printed figure that follows from the stated inputs."""
        return Check(self.name, what, published, published, float(ours), unit, tolerance, "reproduced", note)

    def derived(self, what: str, expected: float, ours: float, unit: str, tolerance: float, note: str = "") -> Check:
        """A figure that follows from the stated inputs, though the paper does not print it."""
        return Check(self.name, what, None, expected, float(ours), unit, tolerance, "reproduced", note)

    def limit(self, what: str, published: float, ours: float, unit: str, note: str = "") -> Check:
        """An upper limit that the paper sets, and says that its design keeps to."""
        return Check(self.name, what, published, published, float(ours), unit, None, "reproduced", note)

    def calibrated(self, what: str, published: float, ours: float, unit: str, tolerance: float, fitted: str) -> Check:
        """A printed figure that is met by choosing an input; `fitted` says which."""
        return Check(self.name, what, published, published, float(ours), unit, tolerance, "calibrated", fitted)

    def differs(
        self, what: str, published: float | None, expected: float, ours: float, unit: str, tolerance: float, why: str
    ) -> Check:
        """A figure where the paper's value is not the one `expected`."""
        return Check(self.name, what, published, expected, float(ours), unit, tolerance, "differs", why)
