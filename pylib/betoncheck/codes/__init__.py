"""Materials, national values and the rules that calculators share."""
