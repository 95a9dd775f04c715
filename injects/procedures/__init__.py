"""A country's standard operating procedure: what it issues, on what evidence, and by when. No database."""
