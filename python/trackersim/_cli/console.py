"""Printing where the encoding lacks some letters, as a Windows code page does when the output is redirected."""

import codecs
import io
import sys
import unicodedata

_PLAIN = {
    "°": " deg",
    "±": "+/-",
    "×": "x",
    "·": ".",
    "−": "-",
    "–": "-",
    "—": "-",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "→": "->",
    "µ": "u",
    "μ": "u",
}


def print_safely() -> None:
    codecs.register_error("trackersim", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="trackersim")


def _spell(error: UnicodeError) -> tuple[str | bytes, int]:
    """A letter in ASCII: "m2" for m², "i" for í, and an escape where nothing stands for it."""
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    if "\udc80" <= letter <= "\udcff":  # a byte of a file's name that was no text
        return bytes([ord(letter) - 0xDC00]), error.start + 1
    bare = "".join(part for part in unicodedata.normalize("NFKD", letter) if not unicodedata.combining(part))
    plain = _PLAIN.get(letter) or "".join(_PLAIN.get(part, part) for part in bare)
    return plain if plain.isascii() else ascii(letter)[1:-1], error.start + 1
