"""Help for whoever writes rules: explaining a reading, running examples, suggesting words."""
