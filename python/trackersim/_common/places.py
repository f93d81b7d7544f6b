"""Where the package's data and the user's cache are."""

import os
from pathlib import Path

from trackersim._common.errors import InputError

PACKAGE = Path(__file__).resolve().parents[1]
# An installed package carries these folders; in a checkout they stand at its top.
_DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parents[1]
LIBRARY = _DATA / "modelica" / "SolarTrackers"
CATALOGUE = _DATA / "fmus" / "catalogue.toml"


def cache_folder(name: str) -> Path:
    """A folder in the cache, which is `TRACKERSIM_CACHE` or else the user's usual cache folder."""
    from platformdirs import user_cache_path

    folder = Path(os.environ.get("TRACKERSIM_CACHE") or user_cache_path("trackersim")).absolute() / name
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cache_error(folder, error) from None
    return folder


def cache_error(folder: Path, error: OSError) -> InputError:
    return InputError(
        f"Cannot write to the cache '{folder}': {error.strerror}. Set TRACKERSIM_CACHE to a writable folder."
    )
