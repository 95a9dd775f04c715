"""The scenario format, and the functions that edit, translate and package a scenario, with no database."""
