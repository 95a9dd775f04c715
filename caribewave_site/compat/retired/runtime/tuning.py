"""Settings of the memory allocator and of SQLite's pool, which the server now leaves to Python and Django."""

MOST_IDLE = 6
LARGE_BLOCK = 128 * 1024
M_MMAP_THRESHOLD, M_ARENA_MAX = -3, -8
