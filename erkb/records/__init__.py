"""Reading work orders and reports from exports."""
