"""CPU time to assess one invented record full of faults and repairs, for each of several shapes and lengths.

Time is linear if the cost of a character stays level, so the last figure of each line should be near 1.
The fixed cost of loading the language model is paid before measuring. Name shapes to run only those.
"""

import sys
import tempfile
import time
from itertools import count
from pathlib import Path

import erkb

SIZES = (10_000, 40_000, 200_000)  # the last is the longest text that is accepted
PARTS = ("seal", "bearing", "hose", "coupling", "gasket", "impeller", "filter")
SHAPES = {
    "terse": "Seal leaking. Replaced seal. ",
    "terse-many-parts": "{part} leaking. Replaced {part}. ",
    "prose": "The P-1 bearing was found worn, and the pump tripped because of it. It was replaced, and ran normally. ",
    "prose-many-parts": "The {part} of P-1 was found cracked, which caused a leak. The {part} was then replaced. ",
    "never-repaired": "{part} cracked. Replaced {other}. ",
    "one-sentence": "seal leaking, replaced seal, ",
    "one-sentence-many-parts": "{part} leaking and replaced {part} and ",
}


def part(number):
    """A name that no other part has: an invented maker's name, and a known kind of part."""
    maker = "".join("bdfgklmnpr"[int(digit)] + "o" for digit in f"{number:05}")
    return f"{maker} {PARTS[number % len(PARTS)]}"


def text_of(shape, size):
    text, numbers = "", count(size)  # no two sizes begin alike
    while True:
        piece = SHAPES[shape].format(part=part(next(numbers)), other=part(next(numbers)))
        if len(text) + len(piece) > size:
            return text
        text += piece


def seconds(text, plant):
    start = time.process_time()
    result = erkb.analyze([{"text": text, "asset": "P-1", "time": "2025-01-02"}], plant)
    assert result.records.understood == 1
    return time.process_time() - start


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "plant.toml")
        path.write_text('[[assets]]\ntag = "P-1"\nmodel = "motor-driven-pump"')
        plant = erkb.load_plant(path)
    for shape in sys.argv[1:] or SHAPES:
        seconds(text_of(shape, 1000), plant)
        times = [seconds(text_of(shape, size), plant) for size in SIZES]
        each = ", ".join(f"{size:,} in {taken:.2f} s" for size, taken in zip(SIZES, times, strict=True))
        growth = (times[-1] / SIZES[-1]) / (times[0] / SIZES[0])
        print(f"{shape}: {each}; a character costs {growth:.1f} times as much in the longest", flush=True)
