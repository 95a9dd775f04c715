"""The post-exercise survey."""
