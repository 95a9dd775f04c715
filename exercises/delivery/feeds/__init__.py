"""Each group's private RSS and CAP feeds."""
