"""Predicts tides from gauge records."""

__version__ = "1.3.2"
