"""Importing the register from a spreadsheet, and exporting it as a spreadsheet, GeoJSON or KML."""
