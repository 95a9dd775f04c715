"""Running a whole region on one computer: PostgreSQL, Redis, servers, a worker and beat."""
