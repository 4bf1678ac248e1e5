# Tables of sensor readings: one column for each sensor, or a `name` and a `value` column.
# Case, spaces and punctuation do not matter in a heading. A list in your own file replaces the one here.
readings:
  # Where a table has several of a kind, the earlier in the list is taken.
  time: [time, timestamp, datetime, date time, date, ts, date and time, source timestamp, sample time, reading time,
    reading date, time utc, timestamp utc, datetime utc, utc time, utc, local time, epoch, epoch ms, unix time,
    unix timestamp, time ms, timestamp ms, t stamp, day, server timestamp]
  # The time of day, beside a date that has none. A `time` column that holds no dates is an `hour` column too.
  hour: [hour, hr, hh, time of day, clock, hour ending]
  minute: [minute]
  second: [second]
  half_day: [am pm]
  name: [sensor, tag, tag name, sensor tag, point, name, sensor id, sensor name, tag id, point name, item id]
  value: [value, reading, val]
  # A row with no time that starts with one of these holds no reading.
  summary_rows: [total, totals, sum, count, average, avg, mean, median, min, minimum, max, maximum, std dev]

  # Words count only for a flag, a running signal, or an input whose examples are all on or off. Elsewhere they are gaps.
  "on": ["on", "true", "yes", run, running, open, active]
  "off": ["off", "false", "no", stop, stopped, closed, inactive]
  # These give a flag's health, whichever way round it is wired.
  faulty: [alarm]
  healthy: [normal, ok]

  # Numbers that loggers write for "no data"; and any number this large or larger, of either sign.
  no_data: [-999, -999.25, -999.9, -999.99, -9999, -9999.9, -9999.99, -99999, -999999, 9999, 9999.9, 99999, 999999,
    -32768, -32767, 32767, 65535, -2147483648, 2147483647, 4294967295]
  no_data_from: 1e30

  quality:
    # In these columns, a reading counts only if its mark is good or blank.
    columns: [quality, qual, opc quality, data quality, quality code, quality flag, status code, qc]
    # These may be about the machine instead, so a reading counts unless its mark is bad.
    status_columns: [status, value status, flag, q]
    # Columns of true and false, or 1 and 0.
    good_flags: [good, is good, valid, is valid]
    bad_flags: [bad, is bad, invalid, questionable, is questionable]
    # A mark is bad if it holds one of `bad`, as "BadCommunicationError" does; or else good if it starts with one of `good`.
    good: [good, ok, valid, normal, "true", g, no error, opc quality good]
    bad: [bad, uncertain, questionable, doubtful, suspect, invalid, stale, "false", not good, not ok, not valid, no data,
      not connected, comm fail, comm failure, i/o timeout, scan off, pt created, intf shut, calc failed, sensor failure,
      device failure, last known value, config error]
    # OPC DA's good codes, and 100 per cent. In a column that has one of them, every other code is bad.
    # In a column with OPC UA's error codes or PI's negative ones, 0 is good. Any other column needs its codes listed here.
    good_codes: [192, 193, 194, 195, 216, 217, 218, 219, 100]
    bad_codes: []
