# Tables of sensor readings: one column for each sensor, or a `name` and a `value` column.
readings:
  time: [time, timestamp, datetime, date time, date, ts]
  name: [sensor, tag, tag name, sensor tag, point, name]
  value: [value, reading, val]
  "on": ["on", "true", "yes", run, running, open, alarm, active]
  "off": ["off", "false", "no", stop, stopped, closed, normal, ok, inactive]
