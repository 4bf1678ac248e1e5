# Pieces of pattern that several rules share, written <name>.
macros:
  # Before nouns are grouped
  nominal: "NOUN|ADJ|TAG|NUM|POSITION"
  noun_ahead: "&((ADJ|TAG|NUM|QUANTITY.PROSE|POSITION|ATTRIBUTIVE|STATUS.PAST|STATUS.ING|start.ING|VERB.BASE.TERSE.!STATUS)* NOUN.!CUE.!AUX.!PREP.!ZONE)"
  opening: "(STOP|BREAK|COMMA) (TAG|NUM|ASSET|please)*"
  amount: "APPROX? (MORE|LESS)? APPROX?"
  date: "(DATE|MONTH (NUM|TAG) (COMMA? YEAR)?|NUM MONTH YEAR?|MONTH of? YEAR)"
  clock: "(CLOCK|YEAR) (hours|hrs)? ZONE*"

  # After nouns are grouped
  noun: "NP|ADJS|ATTR|STATUS.NOUN|ACTION.NOUN|QUANTITY|PRON|ANAPHOR"
  phrase: "DET* <noun>+"
  place: "DET* ADJS* NP.!PARAMETER.!SUBSTANCE"
  placed: "(NP.NAMED (on|of|in|at) DET*)? NP.NAMED.!SUBSTANCE.!PARAMETER (NEAR|ABOVE|BELOW|behind|by|in_front_of) <place> (PREP <place>)*"
  chain: "<phrase> (PREP+ <phrase>)*"
  list: "<chain> (AND <chain>)*"
  # A list whose later members have no condition or work of their own
  plain: "DET* (NP|ADJS|QUANTITY)+ !(STATUS.NOUN|ACTION.NOUN|AUX.FINITE)"
  things: "<chain> (AND <plain> (PREP+ <phrase>)*)*"
  objects: "<chain> (AND DET* (NP|ADJS|ATTR|QUANTITY)+ !(ACTION.NOUN|AUX.FINITE) STATUS.NOUN? (PREP+ <phrase>)*)*"
  verb: "AUX|VERB.!ATTR"
  helper: "AUX|both|NOT|LINK|REPORT.PAST|render.PAST|NEED|PLAN|INF|THEN|THEREFORE|WELL|BADLY"
  # A subject, with any clause that describes it before its own verb comes
  subject: "thing:<list> (COMMA WH !BOUNDARY+ COMMA | COMMA context:NP.ASSET COMMA | COMMA &(AUX.FINITE.PROSE) | WH.that AUX* VERB !BOUNDARY.!AUX* AUX.FINITE)?"
  clause_subject: "BOUNDARY (THEN|THEREFORE)? thing:<list> (<verb>|THEN) !BOUNDARY*"
  clause: "(!BOUNDARY.!CUE|THEN|SUBSEQUENT|EFFECT_NOUN)+"
  event: "(!BOUNDARY.!CUE.!ALSO.!FINITE|SUBSEQUENT|CAUSE_NOUN|EFFECT_NOUN)+"
  copula: "<helper>* (BE|INCLUDE.!ING) (<helper>|as)*"
  pause: "COMMA|BREAK|JOIN|ALSO"
