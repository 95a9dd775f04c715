"""Maps of what a scenario's messages say, rendered as SVG for screen and paper."""
