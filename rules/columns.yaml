# How an export's columns are found. Case, spaces and punctuation are ignored, and earlier names are preferred.
columns:
  id: [id, record id, wonum, aufnr, qmnum, ticketid, work order, work order number, work order id, work order no, wo, wo number, wo no, wo id,
    order, order number, order no, order id, notification, notification number, cr, cr number, condition report, report number, ler number,
    event number, incident id, ticket, record, reference, number, "no"]
  # A record's text joins the first column found from each group.
  text:
    short: [text, description, short text, short description, original short text, ktext, qmtxt, summary, title, subject, work description,
      work order description, wo description, order description, desc]
    long: [description longdescription, long description, long text, ldtext, ltxt, details, narrative, abstract, body, event text, report text]
    problem: [problem, problem description, problem text, issue, symptom, observation, as found, fault description, failure description]
    cause: [cause text, cause description]
    action: [action, action taken, actions taken, corrective action, work done, work performed, resolution, remedy, as left]
    notes: [comments, comment, notes, note, remarks, work log]
  asset: [asset, asset tag, tag, tag number, assetnum, asset id, asset number, asset no, equnr, equipment, equipment id, equipment tag,
    equipment number, equipment no, component id, machine, tplnr, functional location, functional loc, func loc, floc, location]
  date: [date, time, timestamp, datetime, date time, event date, reportdate, report date, reported date, date reported, reported, qmdat,
    notification date, notif date, erdat, created on, created, created at, created date, date created, creation date, entered on, raised,
    date raised, opened, open date, gstrp, basic start date, bas start date, bsc start date, bsc start, work order basic start date, start date, actstart, actual start]
  status: [status, work order status, wo status, order status, system status, sttxt, state, user status]
  finish: [actfinish, actual finish, actual finish date, act finish date, actual end, getri, finish, finished, finish date, completed,
    completed on, completed date, date completed, completion date, closed, closed on, close date, closed date, date closed]
  statuses:
    completed: [comp, complete, completed, close, closed, done, finished, resolved, teco, clsd, noco, technically completed, histedit]
    cancelled: [can, canc, cancel, cancelled, canceled, dlfl, dlt, rejected, void, withdrawn, ncmp]
    open: [open, new, wappr, appr, approved, inprg, in progress, wmatl, wsch, wpcond, crtd, created, rel, released, osno, nopr, pcnf, planned,
      scheduled, requested, pending, on hold, deferred, assigned, not completed, not started, incomplete, waiting on approval, waiting on material]

# Tables of sensor readings: one column for each sensor, or a `name` and a `value` column.
readings:
  time: [time, timestamp, datetime, date time, date, ts]
  name: [sensor, tag, tag name, sensor tag, point, name]
  value: [value, reading, val]
  "on": ["on", "true", "yes", run, running, open, alarm, active]
  "off": ["off", "false", "no", stop, stopped, closed, normal, ok, inactive]
