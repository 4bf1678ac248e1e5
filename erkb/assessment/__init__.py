"""The whole flow: load a plant, read records in batches, and join the steps into an assessment."""
