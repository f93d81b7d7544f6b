"""The manual as a Sphinx site. `make site` builds it."""
