"""Results as files: one offline HTML page, and the tables beside it."""
