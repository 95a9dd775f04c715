"""Each group's checklist of evacuation duties: planning them, ticking them off, and comparing the two."""
