"""What the steps found, as Markdown and as JSON."""

import dataclasses
import json
import shutil
import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

STATUSES = ("passed", "failed", "skipped")


@dataclass
class Step:
    name: str
    seconds: float
    checks: list[dict[str, str]] = field(default_factory=list)
    tables: dict[str, list[dict[str, Any]]] = field(default_factory=dict)

    def add(self, record: dict[str, Any]) -> None:
        if "table" in record:
            self.tables.setdefault(record["table"], []).append(record["row"])
        else:
            self.checks.append(record)

    def count(self, status: str) -> int:
        return sum(check["status"] == status for check in self.checks)

    def summary(self) -> str:
        counts = ", ".join(f"{self.count(status)} {status}" for status in STATUSES)
        return f"{self.name}: {counts}, in {self.seconds:g} s"

    def markdown(self) -> str:
        parts = [f"## {self.summary()}"]
        for title, rows in self.tables.items():
            parts += [f"### {title}", table(rows)]
        for check in self.checks:
            if check["status"] == "failed":
                detail = "    " + check["detail"].strip().replace("\n", "\n    ")
                parts += [f"### Failed: {check['check']}", detail]
        if others := [check for check in self.checks if check["status"] != "failed"]:
            parts += ["### Checks", table(others)]
        return "\n\n".join(parts)


def table(rows: list[dict[str, Any]]) -> str:
    columns = list({column: None for row in rows for column in row})
    lines = [columns, ["---"] * len(columns)]
    lines += [[cell(row.get(column, "")) for column in columns] for row in rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.{2 if value < 10 else 1 if value < 100 else 0}f}"
    return " ".join(str(value).split()).replace("|", "\\|")


def gpus() -> str:
    if not shutil.which("nvidia-smi"):
        return "a machine without nvidia-smi"
    query = ["nvidia-smi", "--query-gpu=name,driver_version", "--format=csv,noheader"]
    found = subprocess.run(query, capture_output=True, text=True, check=False)
    return "; ".join(found.stdout.splitlines()).replace(", ", ", driver ")


class Report:
    def __init__(self, small: bool, chosen: list[str]) -> None:
        self.device = "the stand-in driver, which is no GPU" if small else gpus()
        self.chosen = chosen
        self.steps: list[Step] = []

    def write(self, folder: Path) -> None:
        waiting = self.chosen[len(self.steps) :]
        lines = [f"- {step.summary()}" for step in self.steps]
        lines += [f"- {name}: not run yet" for name in waiting]
        parts = [f"# cuqmc on {self.device}", "\n".join(lines)]
        parts += [step.markdown() for step in self.steps]
        record = {
            "device": self.device,
            **{it: sum(step.count(it) for step in self.steps) for it in STATUSES},
            "not_run_yet": waiting,
            "steps": [dataclasses.asdict(step) for step in self.steps],
        }
        for name, text in [
            ("report.md", "\n\n".join(parts)),
            ("report.json", json.dumps(record, indent=1)),
        ]:
            # A run that is cut off leaves the last whole report.
            unfinished = folder / f"{name}.new"
            unfinished.write_text(text + "\n", encoding="utf-8")
            unfinished.replace(folder / name)
