"""Builds a module's enums without importing it, by running only the statements that they need.

`reader` is the entry and picks the statements. `evaluator` runs each one when it is first needed.
"""
