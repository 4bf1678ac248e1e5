# The classes that each label of an EntityRuler pattern stands for. Add your own labels; one with [] is passed over.
entity_labels:
  PART: [PART]
  COMPONENT: [PART]
  EQUIPMENT: [PART]
  SUBSTANCE: [SUBSTANCE]
  PARAMETER: [PARAMETER]
  PERSON: [PERSON]
  ABSTRACT: [ABSTRACT]
