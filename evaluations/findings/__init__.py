"""What evaluators write: observations, findings, ratings of the objectives and the improvement plan."""
