import os

import pytest

from erkb import InputError
from erkb.faulttree.mef import includes
from erkb.margin import load_tree, probability

EVENT = '<define-basic-event name="A"><float value="0.3"/></define-basic-event>'
DATA = f"<model-data>{EVENT}</model-data>"


def xinclude(href, more="", content=""):
    return f'<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="{href}" {more}>{content}</xi:include>'


def include(file):
    return f'<include file="{file}"/>'


def model(rest):
    gate = '<define-gate name="top"><event name="A"/></define-gate>'
    return f'<opsa-mef><define-fault-tree name="T">{gate}</define-fault-tree>\n{rest}</opsa-mef>'


@pytest.mark.parametrize(
    ("reference", "content"),
    [
        (include("parts/my data.xml"), DATA),
        (include("parts\\my data.xml"), f"<opsa-mef>{DATA}</opsa-mef>"),
        (f"<model-data>{include('parts/../parts/my data.xml')}</model-data>", EVENT),
        (xinclude("parts/my%20data.xml"), DATA),
        (xinclude("parts/my data.xml", 'xpointer="xpointer(/opsa-mef/*)"'), f"<opsa-mef>{DATA}</opsa-mef>"),
        (xinclude("parts/my data.xml", 'xpointer="element(/1/2)"'), f"<opsa-mef><other/>{DATA}</opsa-mef>"),
        (xinclude("parts/my data.xml", content=f"<xi:fallback>{include('none.xml')}</xi:fallback>"), DATA),
    ],
)
def test_each_way_to_include(write, reference, content):
    write("parts/my data.xml", content)
    assert probability(load_tree(write("t.xml", model(reference)))) == 0.3


def test_a_nested_include_is_found_from_its_own_file_and_blamed_there(write):
    path = write("t.xml", model(include("parts/first.xml")))
    write(
        "parts/first.xml",
        f'<model-data><define-basic-event name="A">{include("../value.xml")}</define-basic-event></model-data>',
    )
    write("value.xml", '<float value="0.3"/>')
    assert probability(load_tree(path)) == 0.3
    write("value.xml", '\n\n<parameter name="none"/>')
    with pytest.raises(InputError, match=r"value\.xml, line 3"):
        load_tree(path)


def test_one_file_may_serve_two_private_components(write):
    write("train.xml", EVENT)
    trains = "".join(
        f'<define-component name="{n}" role="private">{include("train.xml")}</define-component>' for n in "XY"
    )
    gate = '<define-gate name="top"><and><event name="X.A"/><event name="Y.A"/></and></define-gate>'
    path = write("t.xml", f'<opsa-mef><define-fault-tree name="T">{gate}{trains}</define-fault-tree></opsa-mef>')
    assert probability(load_tree(path)) == pytest.approx(0.09)


def test_the_use_of_a_fallback_is_reported(write):
    tree = load_tree(write("t.xml", model(xinclude("none.xml", content=f"<xi:fallback>{DATA}</xi:fallback>"))))
    assert probability(tree) == 0.3
    assert "fallback" in tree.notes[0]


@pytest.mark.parametrize(
    ("reference", "words"),
    [
        (include("../outside.xml"), "outside the model's folder"),
        (include("{root}/outside.xml"), "outside the model's folder"),
        (include("../model-2/data.xml"), "outside the model's folder"),
        (xinclude("%2e%2e/outside.xml"), "outside the model's folder"),
        (include("link.xml"), "outside the model's folder"),
        (include("up/outside.xml"), "outside the model's folder"),
        (xinclude("file://{root}/model/data.xml"), "is a URL"),
        (include("/{root}/model/data.xml"), "network path"),
        (include("t.xml"), "cycle: t.xml → t.xml"),
        (include("back.xml"), "cycle: t.xml → back.xml → t.xml"),
        (include("none.xml"), "there is no file"),
        (include("loop.xml"), "there is no file"),
        (include("pipe.xml"), "there is no file"),
        (include("."), "there is no file"),
        (include("data.xml") * 2, "include each file once"),
        (include(""), "names no XML file"),
        (xinclude("data.xml%00"), "names no XML file"),
        (xinclude("data.xml", 'parse="text"'), "names no XML file"),
        (xinclude("data.xml", 'file="data.xml"'), 'attribute "href"'),
        (xinclude("data.xml", 'xml:base="../"'), "xml:base"),
        (xinclude("data.xml", 'xpointer="xpointer(//@name)"'), "is not supported"),
        (xinclude("data.xml", 'xpointer="xpointer(/opsa-mef/*)"'), "selects nothing"),
    ],
)
def test_what_cannot_be_included_is_refused(write, tmp_path, reference, words):
    for name in ("outside.xml", "model-2/data.xml", "model/data.xml"):
        write(name, DATA)
    write("model/back.xml", f"<opsa-mef>{include('t.xml')}</opsa-mef>")
    for name, target in {"link.xml": "../outside.xml", "up": "..", "loop.xml": "loop.xml"}.items():
        (tmp_path / "model" / name).symlink_to(target)
    os.mkfifo(tmp_path / "model/pipe.xml")
    with pytest.raises(InputError, match=words):
        load_tree(write("model/t.xml", model(reference.format(root=tmp_path))))


@pytest.mark.parametrize(("files", "copies"), [(includes.MAX_DEPTH + 1, 1), (8, 2)])
def test_includes_that_go_too_deep_or_multiply_are_stopped(write, monkeypatch, files, copies):
    monkeypatch.setattr(includes, "MAX_INCLUDES", 100)
    for n in range(files):
        write(f"{n}.xml", f"<opsa-mef>{include(f'{n + 1}.xml') * copies}</opsa-mef>")
    write(f"{files}.xml", "<opsa-mef/>")
    with pytest.raises(InputError, match="over 100 includes, or they nest"):
        load_tree(write("t.xml", model(include("0.xml"))))
