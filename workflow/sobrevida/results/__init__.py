"""What a finished fit leaves on disk, and how it is read back."""
