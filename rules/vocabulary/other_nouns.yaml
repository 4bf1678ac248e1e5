# Nouns that are not equipment, so that nothing said of them becomes a finding.
words:
  - id: noun.person
    classes: [PERSON]
    nouns: [operator, technician, electrician, mechanic, fitter, engineer, worker, employee, contractor, vendor, supplier,
      manufacturer, licensee, inspector, supervisor, manager, crew, team, staff, person, man, individual, boilermaker, member,
      customer, student, author, artist, farmer, teacher, writer, designer, researcher, scientist, government, firm, factory, driver,
      officer, department, organization, organisation, agency, company, management, public, brigade, dispatcher, craft, resident,
      state, county, official, user]
    terms: [personnel, operations, engineering, nrc, ops, chemistry, production, planner]
  - id: noun.abstract
    classes: [ABSTRACT]
    nouns: [procedure, program, programme, process, policy, plan, schedule, report, notification, document, documentation, drawing,
      instruction, guidance, guideline, standard, code, regulation, license, licence, basis, analysis, evaluation, assessment, review,
      calculation, design, size, method, practice, strategy, training, communication, oversight, knowledge, understanding, decision,
      detail, information, data, text, photo, note, comment, order, work order, job, task, cost, warranty, quote, labour, labor,
      action, corrective action, measure, impact, risk, safety, health, significance, concern, purpose, need, way, case, fact, factor,
      date, option, example, history, experience, criteria, technical specification, statement, update, meeting, site, station,
      facility, workshop, location, ability, inability, margin, configuration, interval, rate, scope, control, expectation,
      behavior, behaviour, culture, weakness, human error, human performance, operator error, personnel error, attachment, hire,
      attention, access, age, end of life, use, weather, administrative control, loss of coolant accident, fire protection program,
      fire watch, fire brigade, single failure, change management, budget, fund, funding, stock, paperwork, permit, checklist, route,
      warehouse, store, shop, safety barrier, completion, failure modes and effects analysis, failure mode and effects analysis,
      lessons learned, means, welfare, awareness, rigor, rigour, manner, magnitude, tendency, property, appendix, verification,
      characteristic, surveillance frequency, calibration frequency, test frequency, failure mechanism, level of knowledge,
      level of detail, command and control, place, extent, respect, regard, effort, receipt, paragraph, chapter, email, letter, list,
      category, nature, role, technique, database, usage, interview, aspect, industry, study, focus, estimate, summary, project,
      uncertainty, penalty, readiness, attitude, cfr, ts, lco, ler, fsar, ufsar, nureg]
    terms: [tbc, po, etc, loss of coolant accidents, functional failure, functional failures, abstract]
  - id: noun.event
    classes: [EVENT]
    nouns: [start, actuation, initiation, isolation, closure, opening, transfer, injection, shutdown, accident, strike, storm,
      tornado, earthquake, flood, flooding, lightning, work, maintenance, surveillance, evolution, exposure, discovery, entry,
      restoration, round, attempt, recurrence, lineup, line up, demand, run, cycle, scenario, release, change, drug test,
      fitness for duty test, alcohol test, positive test, test result, return, try, hot shot, hot work, load drop, load reject,
      recovery, onset, turnover, tagout, loca]
  - {id: noun.occurrence, classes: [EVENT, OCCURRENCE], nouns: [event, incident, occurrence, situation]}
  - id: noun.period # a time or plant mode, which is not an event
    classes: [EVENT, PERIOD]
    nouns: [time, course, mode, outage, shift, period, day, night, week, month, year, hour, minute, morning, afternoon, evening, weekend, winter, summer, past, future,
      refueling, startup, power operation, normal operation, cold shutdown, hot shutdown, dayshift, nightshift, timeframe, power level]
  - id: noun.light # adds nothing to the noun before it: "low flow conditions"
    classes: [LIGHT]
    nouns: [condition, status, activity, value, reading, trend]
  - {id: noun.signal, classes: [LIGHT, SIGNAL], nouns: [signal]}
  - id: noun.aspect # what is said of it is said of the thing it belongs to
    classes: [ASPECT, LIGHT]
    nouns: [performance, operation, operability, functionality, integrity, appearance, response, availability, reliability]
  - id: noun.partitive
    classes: [PARTITIVE]
    nouns: [portion, section, piece, pair, set, remainder, rest, majority, amount, length, half, total, type, model, kind, group, series, batch, area]
  - {id: noun.evidence, classes: [EVIDENCE], nouns: [sign, evidence, trace, symptom, presence, degree, instance]}
  - id: noun.outcome # what people and plants undergo; with "from" or "produce" it names an effect
    classes: [OUTCOME]
    nouns: [pain, ache, headache, fever, nausea, injury, illness, sickness, disease, infection, inflammation, irritation, discomfort, stress,
      strain, burn, death, harm, suffering, distress, anxiety, grief, sorrow, sadness, fear, anger, pleasure, joy, satisfaction, relief,
      exhaustion, dizziness, dehydration, bleeding, scar, rash, trauma, shock, poisoning, casualty, destruction, devastation, disruption,
      profit, income, revenue, gain, benefit, suffocation, intoxication, fatality, mortality, hazard, danger, threat, disaster, crisis, chaos,
      confusion, panic, outrage, frustration, disappointment, happiness, excitement, depression, tremor, cough, coughing, itching, soreness,
      wound, bruise, blister, wrinkle, shrinkage, extinction, famine, poverty, evacuation, delay, cost overrun, progress, success, growth,
      improvement, mistake, difficulty, complication, reaction, controversy, conflict, violence, drought, surplus, deficit]
  - id: noun.emission # what things give off
    classes: [OUTCOME, EMISSION]
    nouns: [decay heat, pollution, emission, radiation, fallout, fume, odor, odour, smell, glare, glow, interference, sound, heat, warmth, energy, wave,
      pulse, field, force, friction, turbulence, vapor, vapour, spark, flame, echo, tone, flash, ray, bubble, foam, ash, soot]
