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
  # These count only if their cells are offsets, such as +02:00, or the names in `summer_time`.
  zone: [time zone, zone, tz, utc offset, offset]
  # Each summer time, and the standard time that is an hour behind it.
  summer_time: {ADT: AST, EDT: EST, CDT: CST, MDT: MST, PDT: PST, AKDT: AKST, HDT: HST, NDT: NST, BST: GMT, WEST: WET,
    CEST: CET, MEST: MET, EEST: EET, IDT: IST, AEDT: AEST, ACDT: ACST, NZDT: NZST, CLST: CLT}
  name: [sensor, tag, tag name, sensor tag, point, name, sensor id, sensor name, tag id, point name, item id]
  value: [value, reading, val]
  unit: [unit, units, uom, unit of measure, eng units, engineering units, units abbreviation, eu, einheit]
  # In these columns, a value counts only if its kind is blank or one of `levels`.
  statistic: [statistic, stat, aggregate, aggregation, aggregate type, summary type]
  levels: [value, raw, actual, pv, process value, measured, sample, snapshot, instant, instantaneous, interpolated, first,
    last, start, end, average, avg, mean, time average, time weighted average, median, min, minimum, max, maximum, rms]
  # With one of these in its brackets, as in "TT-7 (SP)", a heading is not the sensor's reading.
  other_quantities: [sp, setpoint, set point, sollwert, target, demand, op, output, limit, threshold, deviation, std dev,
    stddev, stdev, std, sd, variance, range, delta, rate of change, forecast, predicted]
  # A column with any other heading may be recognised by its cells, unless it is listed here.
  ignored_columns: []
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
    -32768, -32767, 32767, 65535, -2147483648, 2147483647, 4294967295, -3276.8, -3276.7, -327.68, -327.67, -8888, -7777]
  no_data_from: 1e30
  # A reading further than this beyond the best value, on the side with no limit, is a gap. A span is from best to limit.
  plausible_spans: 3

  quality:
    # In these columns, a reading counts only if its mark is good or blank.
    columns: [quality, qual, opc quality, data quality, quality code, quality flag, status code, qc, qualität]
    # These may be about the machine instead, so a reading counts unless its mark is bad.
    status_columns: [status, value status, flag, q]
    # Columns of true and false, or 1 and 0.
    good_flags: [good, is good, valid, is valid, validity]
    bad_flags: [bad, is bad, invalid, questionable, is questionable, substituted, is substituted, is error,
      has error]
    # A mark is bad if it holds one of `bad`, as "BadCommunicationError" does; or else good if it starts with one of `good`.
    good: [good, ok, valid, normal, "true", g, no error, opc quality good, gut]
    bad: [bad, uncertain, questionable, doubtful, suspect, invalid, stale, "false", not good, not ok, not valid, no data,
      not connected, comm fail, comm failure, i/o timeout, scan off, pt created, intf shut, calc failed, sensor failure,
      device failure, last known value, config error, substituted, schlecht, unsicher, ungültig]
    # OPC DA's good codes, and 100 per cent. In a column that has one of them, every other code is bad.
    # In a column with OPC UA's error codes or PI's negative ones, 0 is good. Any other column needs its codes listed here.
    good_codes: [192, 193, 194, 195, 216, 217, 218, 219, 100]
    bad_codes: []
