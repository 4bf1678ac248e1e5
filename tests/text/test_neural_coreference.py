"""coreferee's weights are not on PyPI, so its own loader and network run here on untrained ones."""

import pickle
import sys
from inspect import signature
from types import SimpleNamespace

import pytest
import spacy
from coreferee.data_model import FeatureTable
from coreferee.rules import RulesAnalyzerFactory
from coreferee.tendencies import ENSEMBLE_SIZE, DocumentPairInfo, TendenciesAnalyzer, create_thinc_model
from thinc.api import fix_random_seed

import erkb
from erkb.batch import job
from erkb.text import pipeline
from erkb.text.chunks import pronouns

TEXT = "The motor turned the pump. It was leaking."


@pytest.fixture(autouse=True)
def fresh_models(monkeypatch):
    monkeypatch.delenv("ERKB_COREFERENCE", raising=False)
    pipeline._load.cache_clear()
    job._reader.cache_clear()
    yield
    pipeline._load.cache_clear()
    job._reader.cache_clear()


def write_untrained_weights(site):
    """A package laid out as `python -m coreferee install en` lays out the real one."""
    folder = site / "coreferee_model_en" / "sm_3_8_0"
    folder.mkdir(parents=True)
    for package in (folder, folder.parent):
        (package / "__init__.py").touch()
    table = FeatureTable(**{name: ["NN"] for name in signature(FeatureTable).parameters})
    (folder / "feature_table.bin").write_bytes(pickle.dumps(table))
    nlp = spacy.load(pipeline.default_model_path())
    doc, grammar = nlp(TEXT), RulesAnalyzerFactory.get_rules_analyzer(nlp)
    grammar.initialize(doc)
    fix_random_seed(0)
    model = create_thinc_model()
    pairs = DocumentPairInfo.from_doc(doc, TendenciesAnalyzer(grammar, nlp, table), ENSEMBLE_SIZE)
    model.initialize(X=[pairs])
    model.to_disk(folder / "model")


@pytest.fixture
def installed(tmp_path, monkeypatch):
    write_untrained_weights(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    yield
    for name in [name for name in sys.modules if name.startswith("coreferee_model_en")]:
        del sys.modules[name]


def test_installed_weights_are_used_with_the_default_model_unless_refused(installed, monkeypatch):
    (record,) = erkb.extract(TEXT)
    assert record.to_dict()["coreference_method"] == "neural"
    assert record.coreferences[0].antecedent.text in ("motor", "pump")
    monkeypatch.setenv("ERKB_COREFERENCE", "rules")
    assert erkb.extract(TEXT)[0].coreference_method == "rules"


def test_without_weights_the_output_says_so_and_asking_for_them_is_an_error(monkeypatch):
    monkeypatch.setattr(pronouns, "find_spec", lambda name: None)
    assert erkb.extract(TEXT)[0].coreference_method == "rules"
    monkeypatch.setenv("ERKB_COREFERENCE", "neural")
    with pytest.raises(erkb.InputError, match="coreferee install en"):
        erkb.extract(TEXT)


def test_coreferees_refusal_of_another_model_is_passed_on(installed, capsys):
    nlp = spacy.blank("en")
    nlp.add_pipe("parser")
    assert pronouns.PronounCandidates(nlp, None).method == "rules"
    with pytest.raises(erkb.InputError, match="not supported by Coreferee"):
        _ = pronouns.PronounCandidates(nlp, "neural").method
    assert capsys.readouterr().out == ""


def test_a_misspelt_setting_is_refused(monkeypatch):
    monkeypatch.setenv("ERKB_COREFERENCE", "nueral")
    with pytest.raises(erkb.InputError, match="ERKB_COREFERENCE"):
        erkb.extract(TEXT)


@pytest.mark.parametrize(("word", "subject"), [(1, "motor"), (4, "pump")])
def test_the_neural_models_choice_outweighs_nearness(monkeypatch, word, subject):
    def annotate(doc):
        doc._.coref_chains.resolve = lambda token: [doc[word]]

    monkeypatch.setattr(pronouns, "neural_annotator", lambda nlp: SimpleNamespace(annotate=annotate))
    assert erkb.extract(TEXT)[0].findings[0].subject.text == subject
