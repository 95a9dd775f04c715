"""The post-exercise survey: its questions, the groups' replies and the results."""
