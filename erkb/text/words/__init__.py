"""From text as typed to plain words in sentences."""
