"""The speed code that reached into libraries' private parts, as thin equivalents that do not."""
