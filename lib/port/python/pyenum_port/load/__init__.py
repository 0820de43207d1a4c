"""Stage 3: builds the enums. `project` is the entry, and chooses between the two ways."""
