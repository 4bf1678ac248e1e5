"""The HTTP service: parse a request, call the knowledge base, present the result."""
