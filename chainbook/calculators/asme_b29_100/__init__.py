"""The chapters on ASME B29.100."""
