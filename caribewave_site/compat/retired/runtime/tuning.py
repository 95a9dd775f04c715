"""Settings of the memory allocator and of SQLite's pool, which the server now leaves to Python and Django."""

MOST_IDLE = 6
CLOSED_TO_A_COLLECTION = 200
COLLECT_AFTER_SECONDS = 1.5
LARGE_BLOCK = 128 * 1024
M_MMAP_THRESHOLD, M_ARENA_MAX = -3, -8


def note_closed_socket() -> None:
    """Do nothing: Python's own collector frees a closed socket."""
