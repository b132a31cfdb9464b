"""The chapters on how a drive works."""
