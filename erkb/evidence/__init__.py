"""From a record, an alarm, a reading or a correction to evidence on an asset."""
