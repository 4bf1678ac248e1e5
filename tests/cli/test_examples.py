import tomllib

from builders import ROOT


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_every_example_is_copied(cli, tmp_path):
    assert cli("examples", tmp_path / "new/folder").code == 0
    assert contents(tmp_path / "new/folder") == contents(ROOT / "examples")


def test_nothing_is_overwritten(cli, write, tmp_path):
    own = write("feedwater/plant.toml", "name = 'Mine'")
    for _ in range(2):
        outcome = cli("examples", tmp_path)
        assert (outcome.code, outcome.out.count("Kept"), str(own) in outcome.out) == (0, 1, True)
    assert contents(tmp_path) == contents(ROOT / "examples") | {own.relative_to(tmp_path): b"name = 'Mine'"}


def test_a_file_in_place_of_the_folder(cli, write):
    taken = write("examples", "notes")
    outcome = cli("examples", taken)
    assert (outcome.code, str(taken) in outcome.err, taken.read_text()) == (2, True, "notes")


def test_the_wheel_is_told_to_hold_them_all():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    assert settings["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]["examples"] == "erkb/_data/examples"
