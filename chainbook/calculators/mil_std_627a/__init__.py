"""The chapters on MIL-STD-627A."""
