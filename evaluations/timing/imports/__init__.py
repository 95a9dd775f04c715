"""Importing offices' timing spreadsheets: upload, preview, import, and settling the flagged rows."""
