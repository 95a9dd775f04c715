"""The timing statistics, by channel, message, group and hop, and what they give the report."""
