"""The knowledge base on disk: SQLite or PostgreSQL."""
