"""Saving what groups do: answers, products, log entries, questions and receipts."""
