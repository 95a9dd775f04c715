"""The public's figures, data tables and section of the report."""
