"""Design combinations from characteristic actions, by EN 1990."""
