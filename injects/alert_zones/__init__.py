"""The zones for which a country issues alerts, and what threatens each. No database."""
