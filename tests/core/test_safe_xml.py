from pathlib import Path

import pytest

from erkb import InputError
from erkb.core.safe_xml import parse_xml


def test_an_external_entity_is_not_read(write):
    secret = write("secret.txt", "hidden words")
    document = f'<!DOCTYPE a [<!ENTITY x SYSTEM "{secret.as_uri()}">]><a>&x;</a>'
    with pytest.raises(InputError, match="entities") as refusal:
        parse_xml(document.encode(), Path("a.xml"))
    assert "hidden words" not in str(refusal.value)


def test_entities_that_multiply_are_refused():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    with pytest.raises(InputError):
        parse_xml(f'<!DOCTYPE a [<!ENTITY e0 "x">{entities}]><a b="&e10;"/>'.encode(), Path("a.xml"))


def test_malformed_xml_names_its_line():
    with pytest.raises(InputError) as refusal:
        parse_xml(b"<a>\n<b>\n</a>", Path("a.xml"))
    assert refusal.value.place == "line 3"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_in_another_encoding_than_it_declares(encoding):
    data = '<?xml version="1.0" encoding="UTF-8"?>\n<a name="Kühler"/>'.encode(encoding)
    assert parse_xml(data, Path("a.xml")).get("name") == "Kühler"


def test_a_namespace_declared_below_the_root_is_dropped():
    assert parse_xml(b'<a><n:b xmlns:n="urn:n"/></a>', Path("a.xml"))[0].tag == "b"
