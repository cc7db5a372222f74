"""Independent competing risks: each cause has its own regression, and the first to strike ends a life."""
