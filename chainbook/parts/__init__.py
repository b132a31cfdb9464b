"""Chains, sprockets, drives and conveyors: frozen dataclasses, standard library only."""
