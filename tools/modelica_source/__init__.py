"""Modelica source as an editor and a strict compiler see it. For developers; not installed.

`tokens`, `syntax` and `library` read classes. On them stand two branches: `layout`, `routing`, `inspection`,
`rewriting` and `drawing` for diagrams, and `expressions`, `scopes`, `rules` and `dimensions` for the language's rules.
"""
