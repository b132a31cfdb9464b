"""The exercises, a module for each part of the book."""
