# More about a status. Every rule is tried; the first to capture value, delta, limit or where supplies it.
attributes:
  - id: attribute.change_by
    pattern: "@TREND|GROWING|STATUS.VERB.!TREND.drift ((in|of) <phrase>)? (by|of)? delta:QUANTITY"
    examples: {applies: ["The pressure [dropped] by [5 psi]."], does_not_apply: ["The pressure [dropped] to [5 psi]."]}
  - id: attribute.change_before
    pattern: "delta:QUANTITY NP? @TREND.NOUN"
    examples: {applies: ["There was a [5 psi] [drop] in pressure."], does_not_apply: ["There was a [5 gpm] [leak]."]}
  - id: attribute.value_before
    pattern: "value:QUANTITY (NP|COMMA|WH|BE)* @STATUS.!TREND.!QUANTITY"
    examples: {applies: ["There was a [5 gpm] [leak] at the seal."], does_not_apply: ["There was a [5 psi] [drop] in pressure."]}
  - id: attribute.changed_to
    pattern: "@TREND|GROWING (from (QUANTITY|ADJS))? (to|at|COMMA|BREAK) value:QUANTITY"
    examples: {applies: ["The temperature [rose] from 60 C to [95 C]."], does_not_apply: ["The temperature [rose] by [5 degC]."]}
  - id: attribute.value_after
    pattern: >-
      @STATUS.!TREND.!GROWING.!BEYOND.!QUANTITY NP? ((on|in|at|from) DET* NP)? (<helper>|BREAK|COMMA|read|measured|reach|TREND|at|of|to|DET|rate)*
      value:QUANTITY
    examples: {applies: ["Seal [leaking] at [10 drops per minute]"], does_not_apply: ["The seal [leaked] and the pump ran at [1800 rpm]."]}
  - id: attribute.limit
    pattern: "@STATUS !STOP*? limit:(LIMIT (of|BE|BREAK|at)? (QUANTITY|NUM)|(QUANTITY|NUM) LIMIT)"
    examples: {applies: ["The temperature was [95 C] against a [limit of 80 C]."], does_not_apply: ["The temperature was [95 C] at [1800 rpm]."]}
  - id: attribute.location
    pattern: "@STATUS (!BOUNDARY.!STATUS)*? where:((NEAR|FAR|ABOVE|BELOW) DET* (ADJS|ATTR)* NP.THING)"
    examples: {applies: ["An oil [puddle] was found [next to the pump]."], does_not_apply: ["An oil [puddle] was found [in the sump]."]}
  - id: attribute.location_first
    pattern: "where:((NEAR|FAR|ABOVE|BELOW) DET* NP.THING) COMMA? (!BOUNDARY.!STATUS)*? @STATUS"
    examples: {applies: ["The pipe [above the pump] is [leaking]."], does_not_apply: ["The pipe [on the pump] is [leaking]."]}
