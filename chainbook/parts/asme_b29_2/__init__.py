"""ASME B29.2M: silent chains, their sprockets, cutters and ratings."""
