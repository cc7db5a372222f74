"""What only one publication needs. Study files name these functions; the library never imports them."""
