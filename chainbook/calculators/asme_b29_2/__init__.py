"""The chapters on ASME B29.2M."""
