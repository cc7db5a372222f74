"""The only place with sentences for readers: one Fluent catalogue for each language."""
