"""What a plant's failures say: how often, at what cost, with what trend, and after how long a life."""
