"""The knowledge base: stored records, triage against them, and engineers' corrections."""
