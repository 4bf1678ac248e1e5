# How an export's columns are found. Case, spaces and punctuation are ignored, and earlier names are preferred.
columns:
  id: [id, record id, wonum, aufnr, qmnum, ticketid, work order, work order number, work order id, work order no, wo, wo number, wo no, wo id,
    order, order number, order no, order id, notification, notification number, notification no, notif no, notifictn, cr, cr number, condition report, report number, ler number,
    event number, incident id, ticket, record, reference, number, "no"]
  # A list is of notifications, and keyed by them, if their column is the first id in it or it has one of these signs.
  notification_id: [notification, qmnum, notification number, notification no, notif no, notifictn]
  notification_signs: [qmdat, qmart, qmtxt, notification date, notif date, notification type, notifictn type, malfunction start, malfunct start]
  # A record's text joins every column found, group by group.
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
  # A date is joined to a plain "Time", or to one of like name, such as "Created at". SAP's field names are not alike.
  times_of_day: {erdat: erzeit, qmdat: mzeit, gstrp: gsuzp, getri: geuzi, aedat: aezeit}
  status: [status, work order status, wo status, order status, system status, sttxt, state, user status]
  finish: [actfinish, actual finish, actual finish date, act finish date, actual end, getri, finish, finished, finish date, completed,
    completed on, completed date, date completed, completion date, closed, closed on, close date, closed date, date closed]
  # When the source last changed the record. The knowledge base does not apply a resend that is older.
  changed: [changedate, change date, changed on, changed, changed date, date changed, last changed, last changed on, last change date, aedat,
    last modified, last modified date, last modified on, modified, modified on, modified date, date modified, modified at, last updated,
    last updated on, last update date, last update, updated, updated on, updated at, updated date, date updated, sys updated on]
  work_type: [worktype, work type, auart, order type, wo type, work order type, maintenance type, maint type, job type, pm type, qmart,
    notification type]
  location: [tplnr, functional location, functional loc, func loc, floc, location] # used where the asset is blank
  cost: [total actual cost, total actual costs, total act costs, actual total cost, acttotalcost, gkstp actual, gksti,
    work order total actual cost, actual cost, actual costs, act cost, total cost, total costs, cost, costs, job cost, repair cost]
  # Where there is no total, these are added up.
  cost_parts: [actlabcost, actmatcost, actservcost, acttoolcost, labour cost, labor cost, material cost, materials cost, parts cost,
    service cost, contractor cost, tool cost, actual labour cost, actual labor cost, actual material cost, actual service cost]
  # Hours, unless the heading ends in minutes or days.
  downtime: [downtime hours, downtime hrs, downtime minutes, downtime mins, downtime min, downtime days, downtime h, down hours, downtime,
    breakdown duration, breakdown dur, auszt, outage hours, outage duration, hours down]
  labour: [actlabhrs, actual labour hours, actual labor hours, labour hours, labor hours, labour hrs, labor hrs, labour minutes,
    labor minutes, actual hours, actual work, ismnw, man hours, hours worked]
  # A status is matched whole, or else each of its words must be listed here or among the flags.
  statuses:
    completed: [comp, complete, completed, close, closed, done, finished, resolved, teco, clsd, noco, technically completed, histedit,
      technically complete, work complete, work completed, work done, job complete, job done, closed out, field complete, fieldcomp, wcomp,
      business completed, closed successful]
    cancelled: [can, canc, cancel, cancelled, canceled, dlfl, dlt, rejected, void, withdrawn, ncmp, duplicate]
    open: [open, new, wappr, appr, approved, inprg, in progress, wmatl, wsch, wpcond, crtd, created, rel, released, osno, nopr, pcnf, planned,
      scheduled, requested, pending, on hold, deferred, assigned, not completed, not started, incomplete, incomp, waiting on approval, waiting on material,
      to be completed, partially complete, partially completed, not executed, skipped, reopened]
  # What a "Completed" column says, if it holds these and not dates.
  answers: {"yes": completed, "y": completed, "true": completed, x: completed, "no": open, "n": open, "false": open}
  # SAP's further codes, which say nothing of progress beside another. There CANC means that capacity was not checked.
  status_flags: [canc, dlfl, pcnf, cnf, nmat, prc, gmps, setc, macm, manc, mspt, prt, pprt, cser, ntup, estc, jipr, jbfi, nopr, oras, atco,
    osts, nopt, napp, ssap, rela, woap, wcm, pprc, mobi, bcrq, mpla, pdlv, dlv, resa, aval, lkd, tsco]
  # These cancel an order that was not finished. SAP also sets them on finished ones, before archiving.
  deletion_flags: [dlfl, dlt]
  work_types:
    corrective: [corrective, cm, em, cor, corr, emergency, emerg, breakdown, bd, bm, repair, reactive, unplanned, unscheduled, rm, pm01, m2]
    preventive: [preventive, preventative, pm, pdm, ppm, predictive, planned, scheduled, routine, inspection, insp, surveillance, st,
      cal, calibration, cbm, pm02, pm03]
