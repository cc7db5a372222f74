"""Turns settings and studies into the orders that jobs carry out."""
