"""From words to chunks, the units that grammar rules match."""
