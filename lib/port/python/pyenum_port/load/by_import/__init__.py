"""Loads a module as Python does, which runs all of it. `modules` is the entry."""
