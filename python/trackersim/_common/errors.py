"""The errors that users see. Each message names the cause and the fix."""

import difflib
from collections.abc import Iterable


class TrackersimError(Exception):
    """The base class of every error that trackersim raises on purpose.

    Example:
        >>> import trackersim
        >>> issubclass(trackersim.InputError, trackersim.TrackersimError)
        True
    """


class InputError(TrackersimError, ValueError):
    """An argument or a file cannot be used. The message names the cause and the fix. The command line exits with 2.

    Example:
        >>> import trackersim
        >>> try:
        ...     trackersim.simulate("bimetal", "miami", {"blockMas": 4}, days=1)
        ... except trackersim.InputError as error:
        ...     print(error)
        Unknown parameter 'blockMas'. Did you mean 'blockMass'?...
    """


class SimulationError(TrackersimError, RuntimeError):
    """A run started and could not finish. The message gives the time and the cause. The command line exits with 1.

    Example:
        >>> import trackersim
        >>> try:
        ...     result = trackersim.simulate("bimetal", "miami", days=1)
        ... except trackersim.SimulationError as error:
        ...     print(f"This design fails: {error}")
    """


def unknown(kind: str, name: object, known: Iterable[str], hint: str = "") -> InputError:
    """The error for a name that does not exist, suggesting the nearest one or else listing a short choice."""
    names = {candidate.lower(): candidate for candidate in known}
    nearest = difflib.get_close_matches(str(name).lower(), names, n=1, cutoff=0.6)
    if nearest:
        advice = f"Did you mean '{names[nearest[0]]}'?"
    else:
        advice = f"Choose from: {', '.join(names.values())}." if 0 < len(names) <= 30 else ""
    return InputError(" ".join(part for part in (f"Unknown {kind} '{name}'.", advice, hint) if part))
