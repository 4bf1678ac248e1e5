"""Reading maintenance language. Nothing outside this package sees a spaCy object."""

# Environment variables. They are named here so that they can be looked up without loading spaCy.
MODEL_SETTING = "ERKB_SPACY_MODEL"
COREFERENCE_SETTING = "ERKB_COREFERENCE"
