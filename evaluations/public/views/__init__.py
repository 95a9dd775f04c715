"""The pages of public registration: for visitors, for registrants and for the host organisation."""
