"""Running an exercise: the facilitator's controls and corrections, the schedule and unscripted injects."""
