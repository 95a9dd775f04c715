"""Small helpers that the app's features share: labels, languages, links and rate limits."""
