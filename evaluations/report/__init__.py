"""The after-action report: its content, versions, downloads and data tables."""
