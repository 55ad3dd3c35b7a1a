"""Picks one of the variants that pagelab drew. PrairieLearn seeds the choice."""

import pathlib
import random


def generate(data):
    folder = pathlib.Path(data["options"]["question_path"]) / "variants"
    sheet = random.choice(sorted(folder.glob("*.html")))
    data["params"]["variant"] = sheet.stem
    data["params"]["sheet"] = sheet.read_text(encoding="utf-8")
