"""The reference cases, the means to run them, and what is wrong or unconfirmed in the sources."""
