"""Reads the files of gallery.c with parsers independent of the library.

Usage: parse.py SCHEMA FOLDER
"""
import codecs
import json
import math
import re
import struct
import sys
import unittest
from pathlib import Path
from typing import Any, Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import html5lib  # type: ignore
import jsonschema  # type: ignore

SCHEMA, FOLDER = Path(sys.argv[1]), Path(sys.argv[2])
NAMES = sorted(path.stem for path in FOLDER.glob("*.facts"))
SVG = "{http://www.w3.org/2000/svg}"
VERDICTS = ["not_evaluated", "satisfied", "not_satisfied", "not_applicable",
            "outside_scope"]
WORDS = {
    "en": ["NOT EVALUATED", "satisfied", "NOT SATISFIED", "not applicable",
           "OUTSIDE THE SCOPE"],
    "de": ["NICHT NACHGEWIESEN", "erfüllt", "NICHT ERFÜLLT", "entfällt",
           "NICHT ANWENDBAR"]}
UNITS = {"": 1.0, "%": 1e-2, "‰": 1e-3, "m": 1.0, "mm": 1e-3, "m²": 1.0,
         "mm²": 1e-6, "mm²/m": 1e-6, "kN": 1e3, "kN/m": 1e3, "kNm": 1e3,
         "kNm/m": 1e3, "kNm²": 1e3, "kN/m²": 1e3, "N/mm²": 1e6, "rad": 1.0,
         "10⁻⁶/K": 1e-6, "t": 1e3, "s": 1.0, "m/s²": 1.0, "1/m": 1.0,
         "kN/m³": 1e3}
# Alike in all languages: functions, subscripts of the standards, and names.
SHARED = set("""min max tan cos sgn lim nom cal init eff fix res ges sup inf
    vlt fxk fyk efm lin rdlt xrd rdc edc ewd tab fig amz ksv knm rad
    libmasonry haus hang""".split())
UNPRINTABLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]")

codecs.register_error("bytewise", lambda error: (
    "\ufffd", getattr(error, "start") + 1))


def read(name: str) -> str:
    return (FOLDER / name).read_bytes().decode("utf-8")


def facts(name: str, kind: str) -> list[list[str]]:
    rows = [line.split() for line in read(f"{name}.facts").splitlines()]
    return [row[1:] for row in rows if row[0] == kind]


def names(name: str, kind: str) -> list[str]:
    return [bytes.fromhex(row[0][1:]).decode("utf-8", "bytewise")
            for row in facts(name, kind)]


def double(bits: str) -> float:
    return float(struct.unpack(">d", bytes.fromhex(bits))[0])


def refuse(constant: str) -> None:
    raise ValueError(f"{constant} is not JSON")


def load(name: str, language: str = "en") -> Any:
    return json.loads(read(f"{name}.{language}.json"), parse_constant=refuse)


def page(name: str, language: str) -> Element:
    parser = html5lib.HTMLParser(strict=True, namespaceHTMLElements=False)
    root: Element = parser.parse(read(f"{name}.{language}.html"))
    return root


def text(element: Element) -> str:
    return "".join(element.itertext())


def rows(element: Element) -> list[list[str]]:
    return [[text(cell) for cell in row] for row in element.iter("tr")
            if row.find("td") is not None]


def vocabulary(words: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]{3,}", words.lower()))


def without_names(name: str) -> bool:
    return name not in ("hostile", "long")


def reports() -> Iterator[tuple[str, str]]:
    return ((name, language) for name in NAMES for language in WORDS)


def closed(schema: Any) -> Any:
    """The schema, refusing the members that it does not describe."""
    for entry in [schema, *schema["$defs"].values()]:
        if "properties" in entry:
            entry["additionalProperties"] = False
    return schema


class Json(unittest.TestCase):
    def test_every_kind_of_check_is_here(self) -> None:
        header = Path("include/masonry/checks.h").read_text("utf-8")
        found = {row[0] for name in NAMES for row in facts(name, "check")}
        self.assertEqual(
            found, set(re.findall(r"(MASONRY_CHECK_\w+) =", header)))

    def test_schema(self) -> None:
        schema = closed(json.loads(SCHEMA.read_text("utf-8")))
        jsonschema.Draft202012Validator.check_schema(schema)
        validator = jsonschema.Draft202012Validator(schema)
        for i, name in enumerate(NAMES):
            validator.validate(load(name, "de" if i % 2 else "en"))

    def test_the_result_reads_back_exactly(self) -> None:
        for name, language in reports():
            report = load(name, language)
            verdict, governing, ratio = facts(name, "whole")[0]
            self.assertEqual(
                (report["verdict"], report["governing_check"],
                 float(report["utilisation"]), [report["project"]]),
                (VERDICTS[int(verdict)], int(governing), double(ratio),
                 names(name, "project")), name)
            self.assertEqual(
                [(c["id"], c["verdict"], float(c["utilisation"]),
                  float(c["demand"]), float(c["resistance"]))
                 for c in report["checks"]],
                [(row[0], VERDICTS[int(row[1])], *map(double, row[2:]))
                 for row in facts(name, "check")], name)
            self.assertEqual(
                [float(step["value"]) for check in report["checks"]
                 for step in check["steps"]],
                [double(row[0]) for row in facts(name, "step")], name)
            self.assertEqual([len(report["inputs"]), len(report["notes"])],
                             list(map(int, facts(name, "counts")[0])), name)
            for kind in ("wall_name", "case_name"):
                self.assertEqual([part[kind] for part in report["parts"]],
                                 names(name, kind), name)

    def test_infinity_is_a_string(self) -> None:
        self.assertEqual(load("catalogue")["utilisation"], "Infinity")


class Html(unittest.TestCase):
    pages: dict[tuple[str, str], Element]

    @classmethod
    def setUpClass(cls) -> None:
        cls.pages = {key: page(*key) for key in reports()}

    def assert_shows(self, shown: str, value: float, where: str) -> None:
        number, _, unit = shown.partition(" ")
        self.assertTrue(math.isclose(
            float(number.replace("∞", "inf")), value / UNITS[unit],
            rel_tol=5.001e-4, abs_tol=5.001e-8), f"{where}: {shown}, {value}")

    def test_nothing_runs_and_nothing_is_fetched(self) -> None:
        tags = set("""html head meta title style body h1 h2 h3 h4 p section
            table colgroup col thead tbody tr th td sub""".split())
        for (name, language), root in self.pages.items():
            self.assertEqual(root.get("lang"), language)
            for element in root.iter():
                self.assertTrue(element.tag in tags or element.tag.startswith(
                    SVG) and "script" not in element.tag, name)
                self.assertFalse([key for key in element.attrib
                                  if re.search("^on|href|src", key)], name)

    def test_each_check_shows_its_steps_and_its_verdict(self) -> None:
        for (name, language), root in self.pages.items():
            checks = load(name)["checks"]
            sections = list(root.iter("section"))
            self.assertEqual(len(sections), len(checks), name)
            for section, check in zip(sections, checks):
                verdict = VERDICTS.index(check["verdict"])
                steps = [row for row in rows(section) if len(row) == 5]
                expected = check["steps"] or check["values"]
                self.assertEqual(len(steps), len(expected), name)
                for row, step in zip(steps, expected):
                    self.assert_shows(row[3], float(step["value"]), name)
                self.assertEqual(rows(section)[-1][1].split(" · ")[0],
                                 WORDS[language][verdict], name)
                self.assertEqual("failed" in section.attrib["class"],
                                 verdict not in (1, 3), name)
                if check["clause"] != "libmasonry":
                    self.assertIn(check["clause"], text(section[0]), name)

    def test_the_head_and_the_summary(self) -> None:
        for (name, language), root in self.pages.items():
            report = load(name)
            tables = root.findall("body/table")
            head = rows(tables[0])
            self.assertEqual(
                head[-1][1].split(" · ")[0],
                WORDS[language][VERDICTS.index(report["verdict"])], name)
            self.assertIn(str(report["edition"]), text(tables[0]))
            summary = [row for table in tables for row in rows(table)
                       if len(row) == 5]
            self.assertEqual(len(summary), len(report["checks"]), name)
            for i, (row, check) in enumerate(zip(summary, report["checks"])):
                ratio = float(check["utilisation"])
                if check["verdict"] == "not_satisfied":
                    self.assertGreater(float(row[3].replace("∞", "inf")), 1)
                elif (check["verdict"], check["kind"]) == (
                        "satisfied", "capacity"):
                    self.assertEqual(row[3], f"{ratio:.2f}", name)
                self.assertEqual(
                    "←" in row[1], i == report["governing_check"]
                    and report["verdict"] != "not_evaluated", name)

    def test_inputs_are_listed_and_defaults_marked(self) -> None:
        for name in NAMES:
            report = load(name)
            listed = [row for row in rows(self.pages[name, "en"])
                      if len(row) == 4]
            if len(report["parts"]) == 1:
                self.assertEqual(len(listed), len(report["inputs"]), name)
            self.assertEqual(
                {(row[0], row[3] == "") for row in listed},
                {(entry["name"].replace("_", ""),
                  entry["origin"] == "MASONRY_ORIGIN_GIVEN")
                 for entry in report["inputs"]}, name)

    def test_each_action_keeps_its_own_inputs(self) -> None:
        table = self.pages["combinations", "en"].findall("body/table")[1]
        self.assertRegex(text(table), "(?s)Action 1.*permanent.*300 kN.*"
                         "Action 2.*dwellings.*350 kN")

    def test_no_note_is_lost(self) -> None:
        marked = ("MASONRY_NOTE_DEFAULT", "MASONRY_NOTE_UNUSED")
        for (name, language), root in self.pages.items():
            shown = text(root)
            for note in load(name, language)["notes"]:
                if note["id"] not in marked:
                    self.assertIn(note["text"].replace("_", ""), shown, name)

    def test_names_stay_text(self) -> None:
        for name in ("hostile", "long"):
            root = self.pages[name, "en"]
            project, wall, case = (
                UNPRINTABLE.sub("\ufffd", names(name, kind)[-1])
                for kind in ("project", "wall_name", "case_name"))
            self.assertEqual(root.findtext("head/title"), project)
            self.assertEqual(rows(root)[:2],
                             [["Project", project], ["Wall", wall]])
            self.assertIn(f"Wall: {wall} · Load case: {case}",
                          text(root.findall("body/h3")[-1]))

    def test_the_drawings_are_those_of_the_files(self) -> None:
        for (name, language), root in self.pages.items():
            files = list(FOLDER.glob(f"{name}.{language}.*.svg"))
            self.assertEqual(len(list(root.iter(f"{SVG}svg"))), len(files))
            for path in files:
                self.assertIn(read(path.name).strip(),
                              read(f"{name}.{language}.html"))


class Text(unittest.TestCase):
    def test_lines_are_short_and_printable(self) -> None:
        for name, language in reports():
            for line in read(f"{name}.{language}.txt").split("\n"):
                self.assertLessEqual(len(line), 100, name)
                self.assertNotRegex(line, UNPRINTABLE)

    def test_what_is_no_pass_is_marked_in_the_margin(self) -> None:
        for name, language in filter(lambda r: without_names(r[0]), reports()):
            verdicts = [row[1] for row in facts(name, "check")]
            marks = re.findall("(?m)^!", read(f"{name}.{language}.txt"))
            self.assertEqual(
                len(marks), 2 * sum(v not in "13" for v in verdicts)
                + (facts(name, "whole")[0][0] != "1"), name)

    def test_no_english_in_german(self) -> None:
        """A word that skips the table is the same in both reports."""
        table = Path("lib/report/german.def").read_text("utf-8")
        known = SHARED | vocabulary(" ".join(re.findall('"(.*)"', table)))
        for name in filter(without_names, set(NAMES) - {"catalogue"}):
            english, german = (
                vocabulary(re.sub(r"(?s)<style.*</style>|<[^>]*>", " ",
                                  read(f"{name}.{language}.html")))
                for language in WORDS)
            self.assertEqual({word for word in english & german - known
                              if word.isascii()}, set(), name)


def shapes(root: Element, tag: str) -> list[list[complex]]:
    found = root.findall(f"{SVG}g/{SVG}g[@class='series']/{SVG}{tag}")
    return [[complex(*map(float, pair.split(","))) for pair in shape.get(
        "points", f"{shape.get('cx')},{shape.get('cy')}").split()]
        for shape in found]


def distance(point: complex, line: list[complex]) -> float:
    return min((
        abs(a + (b - a) * min(max(((point - a) / (b - a)).real, 0), 1) - point)
        for a, b in zip(line, line[1:]) if a != b), default=0.0)


def encloses(ring: list[complex], point: complex) -> bool:
    turns = ((b - point) / (a - point) for a, b in zip(ring, ring[1:] + ring))
    return abs(sum(math.atan2(t.imag, t.real) for t in turns)) > math.pi


class Svg(unittest.TestCase):
    def drawings(self, pattern: str) -> list[tuple[Element, Any]]:
        """Each with its check."""
        paths = sorted(FOLDER.glob(f"{pattern}.svg"))
        self.assertTrue(paths, pattern)
        return [(ElementTree.parse(path).getroot(),
                 load(path.name.split(".")[0])["checks"][
                     int(path.name.split(".")[2])]) for path in paths]

    def test_every_kind_lies_within_its_frame(self) -> None:
        header = Path("include/masonry/report.h").read_text("utf-8")
        for kind in re.findall(r"MASONRY_DRAWING_\w+ = (\d+)", header):
            for root, _ in self.drawings(f"*.{kind}"):
                points = [point for tag in ("polyline", "polygon", "circle")
                          for shape in shapes(root, tag) for point in shape]
                self.assertGreater(len(points), 1)
                for point in points:
                    self.assertTrue(46 < point.real < 290
                                    and 38 < point.imag < 208, point)

    def test_the_thrust_line_is_to_the_scale_of_the_wall(self) -> None:
        for root, check in self.drawings("junctions.en.*.60201"):
            value = {v["symbol"]: v["value"] for v in check["values"]}
            wall = shapes(root, "polygon")[0]
            line = shapes(root, "polyline")[0]
            width, middle = (wall[1] - wall[0]).real, (wall[0] + wall[1]) / 2
            for point, symbol in ((line[0], "e_base"), (line[-1], "e_top")):
                self.assertAlmostEqual((point - middle).real / width,
                                       value[symbol] / value["t"], 3)
            self.assertEqual((line[0].imag, line[-1].imag),
                             (wall[0].imag, wall[2].imag))

    def test_the_numbers_of_an_axis_are_where_the_wall_ends(self) -> None:
        for root, _ in self.drawings("shear.en.*.60205"):
            ticks = {text(tick): float(tick.attrib["x"])
                     for tick in root.iter(f"{SVG}text")
                     if tick.get("text-anchor") == "middle"}
            wall = shapes(root, "polygon")[0]
            self.assertEqual((ticks["-2"], ticks["2"]),
                             (wall[0].real, wall[1].real))
            self.assertAlmostEqual(
                abs(wall[2] - wall[1]) / abs(wall[1] - wall[0]), 2.7 / 4, 3)

    def test_the_working_point_is_on_the_curve(self) -> None:
        """At a junction in balance, that is the slabs' line."""
        for pattern in ("*.en.*.60202", "junctions.en.*.6020[34]"):
            for root, _ in self.drawings(pattern):
                for (point,) in shapes(root, "circle"):
                    line = shapes(root, "polyline")[0]
                    self.assertLess(distance(point, line), 1, pattern)

    def test_a_load_that_fails_is_outside_the_interaction(self) -> None:
        for root, check in self.drawings("*.en.*.6020[67]"):
            point = shapes(root, "circle")[0][0]
            ring = shapes(root, "polyline")[0]
            if point not in ring and distance(point, ring + ring[:1]) > 1:
                self.assertEqual(encloses(ring, point),
                                 check["verdict"] == "satisfied")

    def test_the_target_and_the_capacity_are_marked(self) -> None:
        for root, check in self.drawings("pushover.en.*.60208"):
            curve, target, limit = shapes(root, "polyline")
            self.assertAlmostEqual(
                (target[0] - curve[0]).real / (limit[0] - curve[0]).real,
                check["utilisation"], 3)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
