# Facts about English that the engine needs. Settings are merged key by key, so your own file may add one entry.
language:
  # A sentence is read as a work order when it has at most `terse_words` words and no clause marker,
  # or at most `fragment_words` words and no prose marker (the only test amid prose). All else is prose, and goes to the tagger.
  terse_words: 12
  fragment_words: 18
  clause_markers: [the, was, were, been, had, which, that, an, this, these, they]
  prose_markers: [the, was, were, been, had, has, have, which, that, an, this, these, they, are, is, a, by, it, will, may, can]
  # Soon after one of these, the A of "62 A" is amperes.
  current_words: [current, currents, amps, amperes, amperage, overcurrent, draw, draws, drawing, drew, pulling, pulls, fla, inrush]
  # Soon after one of these, a reading and its limit are differences, so that 15 C is 27 F.
  difference_words: [temperature rise, rise of, difference, differential temperature, temperature differential, delta, dt, δt,
    temperature spread, approach temperature, superheat, subcooling, deviation]
  # Less of these is always better, so a bare "limit" on one is a maximum.
  limited_above: [vibration, leakage, leak, leak rate, noise, runout, wear, misalignment, imbalance, unbalance, backlash, particle count]
  subject_words: {terse: 5, prose: 6}
  # In prose, an unlisted noun with one of these endings is an abstraction, not equipment.
  abstract_suffixes: [tion, sion, ment, ance, ence, ity, itie, ness, ship, ism, cy, cie, ing, ysi, yse, ogy, al]
  irregular_plurals: {tooth: teeth, foot: feet, analysis: analyses, axis: axes, shelf: shelves, half: halves, man: men,
    person: people, criterion: criteria, diagnosis: diagnoses, chassis: chassis}
  irregular_verbs:
    arise: [arose, arisen]
    become: [became, become]
    begin: [began, begun]
    bend: [bent]
    bind: [bound]
    bleed: [bled]
    blow: [blew, blown]
    break: [broke, broken]
    bring: [brought]
    build: [built]
    burn: [burned, burnt]
    burst: [burst]
    catch: [caught]
    come: [came]
    cut: [cut]
    do: [did, done]
    draw: [drew, drawn]
    drive: [drove, driven]
    fall: [fell, fallen]
    feed: [fed]
    feel: [felt]
    find: [found]
    freeze: [froze, frozen]
    get: [got]
    give: [gave, given]
    go: [went, gone]
    grind: [ground]
    hang: [hung]
    hear: [heard]
    hold: [held]
    keep: [kept]
    lead: [led]
    leave: [left]
    light: [lit]
    lose: [lost]
    make: [made]
    meet: [met]
    put: [put]
    read: [read]
    rebuild: [rebuilt]
    regrind: [reground]
    rerun: [reran]
    reset: [reset]
    rewind: [rewound]
    rise: [rose, risen]
    relight: [relit]
    run: [ran]
    see: [saw, seen]
    send: [sent]
    set: [set]
    shake: [shook, shaken]
    shear: [sheared, shorn]
    show: [showed, shown]
    shut: [shut]
    spin: [spun]
    split: [split]
    spring: [sprang, sprung]
    stick: [stuck]
    swell: [swelled, swollen]
    swing: [swung]
    take: [took, taken]
    tear: [tore, torn]
    think: [thought]
    wear: [wore, worn]
    weep: [wept]
  # Classes for a word that the vocabulary lacks: by the tagger's Penn tag, or else by its ending.
  tags:
    NN: [NOUN]
    NNP: [NOUN]
    NNS: [NOUN, PLURAL]
    NNPS: [NOUN, PLURAL]
    JJ: [ADJ]
    JJR: [ADJ]
    JJS: [ADJ]
    RB: [ADV]
    RBR: [ADV]
    RBS: [ADV]
    RP: [ADV]
    UH: [NOUN]
    CD: [NUM]
    IN: [PREP]
    VB: [VERB, BASE]
    VBP: [VERB, BASE]
    VBZ: [VERB, PRESENT]
    VBD: [VERB, PAST]
    VBN: [VERB, PAST, PARTICIPLE]
    VBG: [VERB, ING]
  endings: {ly: [ADV], eed: [NOUN], ed: [VERB, PAST], ss: [NOUN], us: [ADJ], s: [NOUN, PLURAL], ical: [ADJ], ible: [ADJ]}
  numbers: {zero: 0, one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10, eleven: 11,
    twelve: 12, fifteen: 15, twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, ninety: 90}
  # Days from the record's date.
  days: {today: 0, tonight: 0, this morning: 0, this afternoon: 0, this evening: 0, this shift: 0, yesterday: -1,
    last night: -1, overnight: -1, tomorrow: 1, last week: -7, next week: 7, last month: -30, next month: 30,
    last year: -365, next year: 365}
  weekdays: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]
  months: [january, february, march, april, may, june, july, august, september, october, november, december]
