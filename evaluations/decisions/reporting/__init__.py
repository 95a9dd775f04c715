"""What the decisions give the report: its section, headlines, proposed findings and data tables."""
