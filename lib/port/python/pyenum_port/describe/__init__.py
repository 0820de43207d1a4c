"""Stage 4: turns each loaded enum into a record of the report. `enums` is the entry."""
