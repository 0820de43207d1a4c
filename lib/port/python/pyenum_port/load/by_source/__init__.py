"""Builds a module's enums without importing it, by running only the statements that they need.

`read` is the entry. `candidates` picks the statements, `project` follows their names through the
files, and `evaluate` runs each definition when it is first asked for. What cannot be known for
certain, as `changes` may find, is a `Refusal`.
"""
