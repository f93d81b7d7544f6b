"""Many designs at once: `describing` a study, `choosing` its cases, `executing` them, and its `Findings`.

Nothing is imported here, so that a Dask scheduler or worker loads no more than it needs.
"""
