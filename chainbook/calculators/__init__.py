"""Calculators, figures and tables, a module for each chapter. Standard library only."""
