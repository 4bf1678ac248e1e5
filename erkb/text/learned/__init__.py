"""The learned stage: logistic regressions that weigh what the rules propose (see `docs/extraction.md`)."""
