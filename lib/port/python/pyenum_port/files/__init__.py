"""What can be told about a file without parsing it: its place, its owner and its words."""
