"""The two ways in which OPCAT writes names, and what its loader needs of the files that erkb writes."""

from itertools import combinations

import pytest
from lxml import etree

import erkb
from erkb.opm.load import shipped_models
from erkb.opm.model import Link, LinkKind, Thing
from erkb.opm.opx_writer import as_opx

NAMES_AS_ELEMENTS = """<OPX version="2"><OPMSystem><LogicalStructure>
<ObjectSection>
  <LogicalObject>
    <EntityAttr id="7" environmental="false"><name>Cooling
tower&#xD;&#xA;fan</name><description>none</description></EntityAttr>
    <ThingAttr physical="true"/>
  </LogicalObject>
  <LogicalObject>
    <EntityAttr id="8" environmental="true"><name><![CDATA[Air & mist]]></name></EntityAttr>
    <ThingAttr physical="false"/>
    <LogicalState><EntityAttr id="9" environmental="false"><name>at
rest</name></EntityAttr></LogicalState>
  </LogicalObject>
</ObjectSection>
<ProcessSection><LogicalProcess>
  <EntityAttr id="2" physical="true"><name>Blowing</name></EntityAttr>
</LogicalProcess></ProcessSection>
<RelationSection>
  <LogicalRelation relationType="205" sourceId="7" destinationId="8" forwardRelationMeaning="draws&#xA;in"/>
</RelationSection>
<LinkSection><LogicalLink linkType="301" sourceId="9" destinationId="2"/></LinkSection>
</LogicalStructure></OPMSystem></OPX>"""
EVERY_LINK = """Kiln consists of Drum and Burner. Kiln exhibits Heat. Kiln is a Furnace. Drum is an instance of Shell.
Burner feeds Drum. Drum and Burner are joined. Firing requires Kiln. Firing consumes Gas. Firing affects Clay.
Firing changes Heat from low to high. Firing occurs if Door is shut. Potter handles Firing. Firing invokes itself."""


def test_names_as_elements_come_with_their_flags_and_states(write):
    model = erkb.load_model(write("m.opx", NAMES_AS_ELEMENTS))
    assert list(model.things.values()) == [
        Thing("7", "Cooling tower fan", "object", environmental=False, physical=True),
        Thing("8", "Air & mist", "object", environmental=True, physical=False, states=("at rest",)),
        Thing("2", "Blowing", "process", environmental=False, physical=True),
    ]
    assert model.links == (
        Link(LinkKind.TAGGED, "7", "8", tag="draws in"),
        Link(LinkKind.CONSUMPTION, "8", "2", state="at rest"),
    )


def test_a_thing_with_neither_form_of_name_is_refused(write):
    with pytest.raises(erkb.InputError, match="no id or no name"):
        erkb.load_model(write("m.opx", NAMES_AS_ELEMENTS.replace("Blowing", " ")))


def test_a_file_with_no_layout_as_the_first_release_wrote_it(write):
    text = """<OPX version="3"><OPMSystem name="m"><LogicalStructure><ObjectSection><LogicalObject>
    <EntityAttr id="1"><OPMProperties><Property key="entity.general.name" value="Fan"/></OPMProperties></EntityAttr>
    </LogicalObject></ObjectSection></LogicalStructure></OPMSystem></OPX>"""
    assert erkb.load_model(write("m.opx", text)).things == {"1": Thing("1", "Fan", "object", physical=False)}


@pytest.mark.parametrize(("name", "text"), [("m.opl", EVERY_LINK), ("m.opx", NAMES_AS_ELEMENTS)], ids=["opl", "opx"])
def test_an_export_keeps_ids_and_links_and_is_always_the_same(write, name, text):
    model = erkb.load_model(write(name, text), expand=False)
    copy = erkb.load_model(write("copy.opx", as_opx(model)), expand=False)
    assert (copy.things, set(copy.links)) == (model.things, set(model.links))
    assert as_opx(model) == as_opx(erkb.load_model(write(name, text), expand=False))


@pytest.fixture(params=["exported", *(name for name, path in shipped_models().items() if path.suffix == ".opx")])
def root(request, write):
    if request.param == "exported":
        return etree.fromstring(as_opx(erkb.load_model(write("m.opl", EVERY_LINK))))
    return etree.parse(shipped_models()[request.param]).getroot()


def test_every_entity_is_drawn_once_and_every_reference_holds(root):
    assert root.xpath("OPMSystem[SystemProperties/SystemConfiguration and VisualPart/OPD]")
    entities = {e.get("id"): e for e in root.iter("EntityAttr")}
    assert sorted(root.xpath("//InstanceAttr/@entityId")) == sorted(root.xpath("//EntityAttr/@id")) == sorted(entities)
    assert root.xpath("//@maxEntityEntry") == [max(entities, key=int)] * 2
    uuids = root.xpath("//EntityAttr/@uuid | //InstanceAttr/@uuid")
    assert len(set(uuids)) == len(uuids)
    for drawn in root.iter("InstanceAttr"):
        entity = entities[drawn.get("entityId")]
        assert drawn.get("uuid") == entity.find("EntityInstances/instance").get("uuid")
        for role in ("source", "destination") if entity.getparent().get("sourceId") else ():
            end = entity.getparent().get(f"{role}Id")
            assert drawn.xpath(f"(.. | ../.. | ../LineAttr)/@{role}Id") == [end]
            assert entity.getparent().get(f"{role}-uuid") == entities[end].get("uuid")


def box(element):
    x, y, width, height = (int(element.get(key)) for key in ("x", "y", "width", "height"))
    return x, y, x + width, y + height


def test_shapes_lie_apart_on_the_sheet_and_states_inside_their_objects(root):
    boxes = [box(element) for element in root.xpath("//ThingData/*/ConnectionEdgeAttr | //CommonPart")]
    width, height = (int(root.xpath(f"string(//*[@key='OPD{side}']/@value)")) for side in ("Width", "Height"))
    assert all(left >= 0 and top >= 0 and right <= width and bottom <= height for left, top, right, bottom in boxes)
    assert all(a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1] for a, b in combinations(boxes, 2))
    for state in root.iter("VisualState"):
        left, top, right, bottom = box(state.find("ConnectionEdgeAttr"))
        whole = state.getparent().find("ConnectionEdgeAttr")
        assert 0 < left < right < int(whole.get("width"))
        assert 0 < top < bottom < int(whole.get("height"))


def always_present(roots):
    """For each kind of element, the attributes, children and property keys that it has every time."""
    common = {}
    for element in (element for root in roots for element in root.iter()):
        kind = tuple(node.tag for node in (element, *element.iterancestors()))
        own = {f"@{key}" for key in element.attrib} | {child.get("key", child.tag) for child in element}
        common[kind] = common.get(kind, own) & own
    return common


def test_all_that_opcats_own_files_always_have_is_written(reference, root):
    theirs = always_present(etree.parse(path).getroot() for path in (reference / "opm").glob("*.opx"))
    ours = always_present([root])
    assert ours.keys() <= theirs.keys()
    assert {kind[0]: theirs[kind] - ours[kind] for kind in ours if theirs[kind] - ours[kind]} == {}
