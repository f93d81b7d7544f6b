import os
from pathlib import Path

import matplotlib
from hypothesis import settings

# The tests keep their own cache, and use the compiler that every machine has unless they name the other.
os.environ["TRACKERSIM_CACHE"] = str(Path(__file__).parents[1] / ".pytest_cache" / "trackersim")
os.environ["TRACKERSIM_COMPILER"] = "embedded"
matplotlib.use("Agg")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=30, database=None)
settings.load_profile("seeded")
