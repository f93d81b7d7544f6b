"""From a site and a module to what to build: each mechanism searched, built a little wrong, priced and ranked."""

from trackersim._design.ranking import Ranking, Row, rank

__all__ = ["Ranking", "Row", "rank"]
