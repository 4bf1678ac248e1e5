import spacy

from erkb.text.components import COMPONENTS


def test_the_components_work_in_anyones_pipeline():
    nlp = spacy.blank("en")
    for name in COMPONENTS:
        nlp.add_pipe(name)
    doc = nlp("Hyd pump leaking. Replaced mech seal.")
    assert [sentence.text for sentence in doc.sents] == ["hydraulic pump leaking .", "Replaced mechanical seal ."]
    assert [entity.text for entity in doc.ents] == ["pump", "mechanical seal"]
    assert doc._.erkb.findings[0].subject.text == "Hyd pump"
    assert doc._.erkb.actions[0].completed
