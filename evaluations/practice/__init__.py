"""Practising alone: one duty officer plays a surprise event, with no facilitator and no account."""
