"""The brief: a verdict, a map, a scorecard, three findings and the actions, for a director."""
