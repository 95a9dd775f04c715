"""Thin equivalents of the speed code. Only lines.py still calls a library's undocumented functions."""
