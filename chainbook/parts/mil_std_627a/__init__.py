"""MIL-STD-627A: the ANSI tooth form, offset-sidebar sprockets, cutters and materials."""
