"""What keeps the project's code from doing harm, and the port from guessing.

These guard against accidents. They are no sandbox for code that means harm.
"""
