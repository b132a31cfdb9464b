"""Drives: rating, length, rules, selection, layout and report."""
