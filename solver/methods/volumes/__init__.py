"""Spend a budget where counts most lower the uncertainty of the volumes."""
