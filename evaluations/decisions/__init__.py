"""The review of each group's alert decisions: lead times, comparison with the reference level, and the hot-wash."""
