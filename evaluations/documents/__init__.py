"""Document machinery that features share: background jobs, PDF layout, Word files and data files."""
