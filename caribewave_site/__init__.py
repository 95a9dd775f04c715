"""The project: settings, commands, accounts, the server and backups."""

import caribewave_site.compat  # noqa: F401 (it installs the hook for old import paths)
