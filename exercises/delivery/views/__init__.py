"""Delivery views, for staff, mail recipients and feed readers."""
