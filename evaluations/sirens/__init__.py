"""An organisation's sirens: the register, the log, the test calendar and their use in an exercise."""
