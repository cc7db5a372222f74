"""Accelerated life tests at constant stresses, and what they imply at the stress of normal use."""
