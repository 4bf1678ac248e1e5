"""Time and memory to load and diagnose an invented plant of 5,000 assets, against one of 500.

Assets form chains of ten, all supported by one bus. Each has a sensor and two records, and a tenth are in alarm.
The fixed cost of loading the language model is paid before measuring.
"""

import random
import tempfile
import time
import tracemalloc
from pathlib import Path

import erkb

MODELS = ("motor-driven-pump", "check-valve", "feedwater-heater", "motor-operated-valve")
FAULTS = ("Impeller worn", "Hinge pin worn", "Tube leaking", "Stem bent")


def write_plant(folder, size):
    rng = random.Random(size)
    assets = ["tag,model,feeds,supports", "BUS-1,,," + ";".join(f"X-{n}" for n in range(0, size, 4))]
    assets += [f"X-{n},{MODELS[n % 4]},{f'X-{n + 1}' if n % 10 < 9 else ''}," for n in range(size)]
    days = [f"2025-{rng.randint(1, 2):02}-{rng.randint(1, 28):02}" for _ in range(size)]
    texts = [(n, text) for n in range(size) for text in (FAULTS[n % 4], "Flow low")]
    files = {
        "plant.toml": ['assets = "assets.csv"', 'sensors = "sensors.csv"'],
        "assets.csv": assets,
        "sensors.csv": ["tag,asset,element", *(f"FT-{n},X-{n},Flow" for n in range(size))],
        "alarms.csv": ["sensor,onset", *(f"FT-{n},{days[n]}" for n in range(0, size, 10))],
        "records.csv": ["date,text", *(f"{days[n]},X-{n} {text}" for n, text in texts)],
    }
    for name, lines in files.items():
        (folder / name).write_text("\n".join(lines))


def run(folder):
    start = time.process_time()
    result = erkb.analyze(folder / "records.csv", folder / "plant.toml", alarms=folder / "alarms.csv")
    return time.process_time() - start, len(result.episodes)


def measure(size):
    with tempfile.TemporaryDirectory() as name:
        write_plant(Path(name), size)
        seconds, episodes = run(Path(name))
        tracemalloc.start()  # a second run, since tracing is slow
        run(Path(name))
        megabytes = tracemalloc.get_traced_memory()[1] / 1e6
        tracemalloc.stop()
    print(f"{size:5} assets: {episodes:5} episodes, {seconds:6.2f} s of CPU, {megabytes:6.1f} MB at peak")
    return seconds, megabytes


if __name__ == "__main__":
    erkb.extract("Seal leaking")
    small, large = measure(500), measure(5000)
    print(f"ratios: time {large[0] / small[0]:.1f}, memory {large[1] / small[1]:.1f}")
