"""What is made of an exercise: figures, findings and the report, and what outlasts it."""

import caribewave_site.compat  # noqa: F401 (it installs the hook for old import paths)
