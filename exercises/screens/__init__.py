"""Rendering live screens as named fragments. Features add theirs with `rendering.register`."""
