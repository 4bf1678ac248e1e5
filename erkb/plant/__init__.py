"""The register of assets, their names, and each asset's model."""
