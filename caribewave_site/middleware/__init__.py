"""Middleware and error pages: content policy, languages, link secrets and static files."""
