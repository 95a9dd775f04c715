"""Which procedure each group follows in an exercise, and changing it. Its pages are in evaluations/procedures/."""
