"""Dates by language, for `date_format` and the `date` filter.

Every language keeps the decimal point here, because templates write bare numbers into charts and styles. Numbers
for people go through `injects.common.preferences.number`.
"""
