"""Scenarios and what they are made of, and the code that every app shares."""

import caribewave_site.compat  # noqa: F401 (it installs the hook for old import paths)
