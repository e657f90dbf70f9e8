"""The cover that durability, bond and fire ask for."""
