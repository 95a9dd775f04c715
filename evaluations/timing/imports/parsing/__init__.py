"""Parsing a timing spreadsheet and validating its cells. Nothing here writes to the database."""
