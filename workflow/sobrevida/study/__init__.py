"""What a user writes: settings and study files, and their validation."""
