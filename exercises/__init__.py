"""One run of a scenario: its groups, clock, controls, responses and live screens."""

import caribewave_site.compat  # noqa: F401 (it installs the hook for old import paths)
