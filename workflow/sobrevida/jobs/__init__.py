"""The entry points that the rules call: each reads its order, calls the library and writes files."""
