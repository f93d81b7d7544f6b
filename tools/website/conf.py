"""Sphinx's settings. Nothing here needs the network."""

from pygments.lexers.special import TextLexer
from sphinx.highlighting import lexers

from trackersim import __version__

project = "trackersim"
release = __version__
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
default_role = "literal"  # `name` in a docstring is code, as in Markdown
smartquotes_action = "D"  # dashes only: quoted values, such as "35 m/s", must stay fit to copy
myst_heading_anchors = 4

autodoc_member_order = "bysource"
autodoc_typehints = "none"  # most arguments take a number or a text with a unit, which the docstrings explain
napoleon_use_ivar = True
napoleon_custom_sections = ["Returns"]  # as plain text, in which a colon does not end the name of a type
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"trackersim {release}"
html_static_path = ["style.css"]
html_css_files = ["style.css"]
html_extra_path = ["extra"]
html_copy_source = False
html_show_copyright = False

lexers["csv"] = TextLexer()
