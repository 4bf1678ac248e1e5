"""Which asset each statement is about, as far as the text alone can say. The record's asset column comes later."""
