"""The evaluators' pages: observations, findings, objectives and ratings, and the plan."""
