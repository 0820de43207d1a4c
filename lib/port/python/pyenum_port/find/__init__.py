"""Stage 1: turns the targets into a list of modules. `targets` is the entry."""
