"""Reading maintenance language. Nothing outside this package sees a spaCy object."""

MODEL_SETTING = "ERKB_SPACY_MODEL"  # here, so that it can be looked up without loading spaCy
