"""The five questions between a statement and a state, one module each, and the ledger that keeps the result.

1. `which_asset`  2. `observation`  3. `reach`  4. `sequence`  5. `proof`, and then `clearing`
"""
