"""The reference cases, and the means to run them."""
