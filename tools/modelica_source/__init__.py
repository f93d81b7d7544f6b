"""Modelica source as an editor sees it: classes, annotations and diagrams. For developers; not installed.

Imports run one way: tokens, syntax, library, layout, then routing, inspection, rewriting and drawing.
"""
