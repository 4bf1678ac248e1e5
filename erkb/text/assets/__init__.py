"""Finding the register's assets in a text, however their names are written."""
