"""Planning an exercise: timelines, their milestones and their calendar feed."""
