"""The words of a product: its templates, how they are filled, and what a group changed. No database."""
