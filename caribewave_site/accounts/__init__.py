"""Accounts: signing in, passwords, invitations and sessions."""
