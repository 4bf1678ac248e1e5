import subprocess
import sys

import pytest
import spacy
from spacy import displacy
from spacy.tokens import DocBin
from spacy.vocab import Vocab

from erkb.core.rule_files import load_rule_files
from erkb.text.components import COMPONENTS
from erkb.text.pipeline import TextReader, default_model_path


def test_the_components_work_in_anyones_pipeline():
    nlp = spacy.blank("en")
    for name in COMPONENTS:
        nlp.add_pipe(name)
    doc = nlp("Hyd pump leaking. Replaced mech seal.")
    assert [sentence.text for sentence in doc.sents] == ["hydraulic pump leaking .", "Replaced mechanical seal ."]
    assert [entity.text for entity in doc.ents] == ["pump", "mechanical seal"]
    assert doc._.erkb.findings[0].subject.text == "Hyd pump"
    assert doc._.erkb.actions[0].completed


TEXTS = [
    "Hyd pump leaking. Replaced mech seal.",
    "The aux. feed pump tripped because the thrust bearing had seized. It was replaced on Monday by Acme Inc. in Ohio.",
    "No leak at the o-ring. Check brg for wear. The valve may be stuck.",
    "A crack was found in the discharge check valve (see WO 12), which can't close.",
    "",
    " \n",
]


def trained(placing):
    """The default model, with this many of the components before its own and the rest after."""
    nlp = spacy.load(default_model_path())
    for name in COMPONENTS[:placing]:
        nlp.add_pipe(name, before="tok2vec")
    for name in COMPONENTS[placing:]:
        nlp.add_pipe(name)
    return nlp


@pytest.fixture(scope="module", params=[10, 1, 0], ids=["first", "round", "last"])
def nlp(request):
    return trained(request.param)


@pytest.fixture(scope="module")
def serial():
    return TextReader(load_rule_files()).read(TEXTS)


def shown(doc):
    spans = [(span.start, span.end, span.label_) for span in doc.spans["erkb"]]
    return doc._.erkb, spans, [(t.text, t.tag_, t.dep_, t.ent_type_) for t in doc]


def test_a_trained_pipeline_reads_as_erkb_does_and_keeps_its_own_work(nlp, serial):
    docs = list(nlp.pipe(TEXTS))
    assert [doc._.erkb for doc in docs] == serial
    assert all(token.dep_ and token.tag_ for doc in docs for token in doc)
    assert {("Ohio", "GPE"), ("thrust bearing", "PART")} <= {(entity.text, entity.label_) for entity in docs[1].ents}


def test_placed_last_they_leave_the_tokens_and_the_parse_alone():
    nlp = trained(0)
    for text in TEXTS[:4]:
        ours, bare = nlp(text), nlp(text, disable=COMPONENTS)
        assert [(t.text, t.tag_, t.head.i) for t in ours] == [(t.text, t.tag_, t.head.i) for t in bare]


@pytest.mark.parametrize("processes", [1, 2])
def test_context_is_kept_on_any_number_of_processes(nlp, processes):
    pairs = [(text, {"row": row}) for row, text in enumerate(TEXTS)]
    piped = nlp.pipe(pairs, as_tuples=True, n_process=processes, batch_size=2)
    assert [(shown(doc), context) for doc, context in piped] == [(shown(nlp(text)), context) for text, context in pairs]


def test_a_docbin_gives_back_the_statements(nlp):
    docs = list(nlp.pipe(TEXTS))
    stored = DocBin(store_user_data=True, docs=docs).to_bytes()
    assert [shown(doc) for doc in DocBin().from_bytes(stored).get_docs(Vocab())] == [shown(doc) for doc in docs]


def test_a_document_can_be_read_again(nlp, serial):
    assert [nlp(nlp(text))._.erkb for text in TEXTS] == serial


def test_a_saved_pipeline_loads_afresh_and_runs_in_spawned_processes(tmp_path, write, serial):
    trained(10).to_disk(tmp_path / "model")
    script = """
import multiprocessing, sys, spacy
if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    for doc in spacy.load(sys.argv[1]).pipe(sys.argv[2:], n_process=2, batch_size=2):
        print(ascii(doc._.erkb))
"""
    command = [sys.executable, write("run.py", script), tmp_path / "model", *TEXTS]
    printed = subprocess.run(command, capture_output=True, text=True, check=True, timeout=300).stdout
    assert printed.splitlines() == [ascii(statements) for statements in serial]


def test_a_users_rules_and_data_are_kept(write, tmp_path):
    folder = write("rules/parts.jsonl", '{"label": "PART", "pattern": "snifter"}').parent
    nlp = spacy.blank("en")
    for name in COMPONENTS:
        nlp.add_pipe(name, config={"rules": [str(folder)]} if name == "erkb_shorthand" else {})
    nlp.to_disk(tmp_path / "model")
    source = nlp.make_doc("snifter u/s")
    source.user_data["row"] = 7
    doc = spacy.load(tmp_path / "model")(source)
    assert [entity.text for entity in doc.ents] == ["snifter"]
    assert doc.user_data["row"] == 7
    assert doc._.erkb.coreference_method == "nearness"


def test_spans_show_only_a_reported_fault_as_one(nlp):
    doc = nlp("The pump is leaking. No crack in the shaft. The valve may be stuck. Replaced the seal.")
    labels = {span.text: span.label_ for span in doc.spans["erkb"]}
    assert labels == {
        **dict.fromkeys(["pump", "shaft", "valve"], "SUBJECT"),
        "leaking": "FAULT",
        "crack": "HEALTHY",
        "stuck": "HEDGED",
        "Replaced": "DONE",
        "seal": "OBJECT",
    }
    page = displacy.render(doc, style="span", options={"spans_key": "erkb"})
    assert all(label in page for label in labels.values())
