"""What the evaluators' findings, ratings and plan give the report and the data files."""
