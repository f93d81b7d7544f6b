"""Many designs at once: a study's description (`schema`), its plan, its run (`runner`) and its `Findings`.

Nothing is imported here, so that a Dask scheduler or worker loads no more than it needs.
"""
