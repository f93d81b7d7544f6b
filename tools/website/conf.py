"""Sphinx's settings. Nothing here needs the network."""

from pygments.lexers.special import TextLexer
from sphinx.highlighting import lexers

from trackersim import __version__

project = "trackersim"
release = __version__
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
default_role = "literal"  # `name` in a docstring is code, as in Markdown
smartquotes = False  # quoted values, such as "35 m/s", must stay fit to copy
myst_heading_anchors = 4

autodoc_member_order = "bysource"
autodoc_typehints = "none"  # most arguments take a number or a text with a unit, which the docstrings explain
autodoc_preserve_defaults = True
napoleon_use_ivar = True
napoleon_use_rtype = False
python_maximum_signature_line_length = 400
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_title = f"trackersim {release}"
html_extra_path = ["extra"]
html_copy_source = False
html_show_copyright = False

lexers["csv"] = TextLexer()
