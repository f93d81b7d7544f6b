"""The errors that users see. Each message names the cause and the fix."""

import difflib
from collections.abc import Iterable


class TrackersimError(Exception):
    """Base of every error that trackersim raises on purpose."""


class InputError(TrackersimError, ValueError):
    """Something given to trackersim cannot be used. The command line exits with 2."""


class SimulationError(TrackersimError, RuntimeError):
    """A run began and did not finish. The command line exits with 1."""


def unknown(kind: str, name: object, known: Iterable[str], hint: str = "") -> InputError:
    """The error for a name that does not exist, suggesting the nearest one or else listing a short choice."""
    names = {candidate.lower(): candidate for candidate in known}
    nearest = difflib.get_close_matches(str(name).lower(), names, n=1, cutoff=0.6)
    if nearest:
        advice = f"Did you mean '{names[nearest[0]]}'?"
    else:
        advice = f"Choose from: {', '.join(names.values())}." if 0 < len(names) <= 30 else ""
    return InputError(" ".join(part for part in (f"Unknown {kind} '{name}'.", advice, hint) if part))
