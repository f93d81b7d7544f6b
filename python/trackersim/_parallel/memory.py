"""Keeping a long-lived process, and the workers that are forked from it, small."""

import ctypes
import gc
import platform


def release_memory() -> None:
    """Collect the garbage, and return free memory to the operating system, which glibc seldom does by itself."""
    gc.collect()
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).malloc_trim(0)
