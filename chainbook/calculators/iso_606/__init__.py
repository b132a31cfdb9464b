"""The chapters on ISO 606."""
