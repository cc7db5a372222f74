"""The language of formulas: its words, its operators and its functions."""
