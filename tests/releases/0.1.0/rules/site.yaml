format: 1
words:
  - {id: site.parts, classes: [PART], nouns: [rotolock]}
conditions:
  - {id: site.gunked, kind: damage, failure_mode: PLU, adjectives: [gunked up]}
  - {id: condition.running_down, disabled: true}
actions:
  - {id: site.degunk, remedy: repair, verbs: [degunk]}
abbreviations:
  - {id: site.shorthand, expand: {rtlk: rotolock}}
synonyms:
  - {id: site.spinner, names: [impeller, spinner]}
statuses:
  - id: site.on_strike
    pattern: "[ @on strike ]"
    becomes: [ADJ]
    condition: condition.no_function
    examples: {applies: ["Fan [on strike]"], does_not_apply: ["Fan [on] standby"]}
scopes:
  - id: site.doubt
    kind: conjecture
    cue: [reckon]
    stop_at: [but]
    examples: {applies: ["Reckon the seal is [worn]"], does_not_apply: ["Reckon it is fine but the seal is [worn]"]}
policy:
  margins: {degraded: 0.4}
  whole_nouns: [unit, machine, rig]
columns:
  statuses:
    completed: [comp, signed off]
triage:
  priorities:
    - {level: urgent, state: [failed], lowers_margin: true, reason: Any failure is urgent here.}
    - {level: medium, state: [degraded], repeats_at_least: 0, reason: It is degraded.}
