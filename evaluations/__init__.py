"""The evaluation of an exercise: its figures, findings and report, and the records that outlast it."""

import caribewave_site.compat  # noqa: F401 (it installs the hook for old import paths)
