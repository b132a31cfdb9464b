"""An exercise is declared once, with the values that its numbers may take."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..calculators.declare import Answer, Calculator, register
from ..calculators.fields import Field
from ..core.checks import Check
from ..core.markup import html, plain
from ..core.reading import read
from ..core.units import decimals, from_api, to_api, unit_of, write
from ..core.values import Value
from ..core.worked import values_html


class Problem(NamedTuple):
    """``steps`` lead to the ``answer``. Each of the ``mistakes`` is a wrong number and what it means."""

    question: str
    answer: Value[Any]
    steps: Sequence[Value[Any] | str] = ()
    mistakes: Sequence[tuple[float, str]] = ()
    verdict: str = ""
    tolerance: float = 0.005  # relative; or, if ``within`` is given, that many API units
    within: float | None = None

    def accepts(self, number: float, expected: float, units: str) -> bool:
        unit = unit_of(self.answer.kind, units)
        printed = 0.5 * 10 ** -decimals(from_api(expected, unit), unit)
        slack = self.tolerance * abs(expected) if self.within is None else self.within
        return abs(number - expected) <= max(slack, to_api(printed, unit) - to_api(0, unit)) * (1 + 1e-9)

    def mark(self, text: str, units: str) -> Check:
        number = read(text, self.answer.kind, "your answer", low=-1e9, unit=unit_of(self.answer.kind, units))
        given = write(number, self.answer.kind, units)
        if self.accepts(number, self.answer.value, units):
            return Check(given, "pass", "", f"Correct. {self.verdict}".strip())
        hint = next((hint for wrong, hint in self.mistakes if self.accepts(number, wrong, units)), None)
        return Check(given, "fail", "", f"Not yet. {hint or 'Check the formula and the units, or open the solution.'}")

    def solution_html(self, units: str) -> str:
        steps = (*self.steps, self.answer, self.verdict)
        return "".join(
            f"<p>{html(s)}</p>" if isinstance(s, str) else values_html([s], units, unfolded=True) for s in steps if s
        )


@dataclass(frozen=True)
class Exercise:
    name: str
    title: str
    function: Callable[..., Problem]
    choices: Mapping[str, Sequence[Any]]
    units: str

    def problem(self, seed: str | None = None) -> Problem:
        """The book's variant, which takes the first of each choice, or one drawn with a seed."""
        if seed is None:
            return self.function(**{name: values[0] for name, values in self.choices.items()})
        import random

        draw = random.Random(f"{seed}/{self.name}")  # random() alone is promised stable across Python versions
        return self.function(
            **{name: values[int(draw.random() * len(values))] for name, values in self.choices.items()}
        )

    def calculator(self) -> Calculator:
        def mark(answer: str) -> Answer:
            return Answer(checks=[self.problem().mark(answer, self.units)] if answer else [])

        def question() -> str:
            return f'<p class="cb-question">{html(self.problem().question)}</p>'

        def solution() -> str:
            return f'<details class="cb-solution"><summary>Worked solution</summary>{self.problem().solution_html(self.units)}</details>'

        return Calculator(
            self.name,
            plain(self.title),
            [Field("answer", "Your answer", hint="a number, with or without its unit")],
            mark,
            self.function.__module__,
            self.units,
            "exercise",
            question,
            solution,
        )


EXERCISES: dict[str, Exercise] = {}


def exercise(
    name: str, title: str, /, units: str = "mm", **choices: Sequence[Any]
) -> Callable[[Callable[..., Problem]], Exercise]:
    def declare(function: Callable[..., Problem]) -> Exercise:
        EXERCISES[name] = declared = Exercise(name, title, function, choices, units)
        register(declared.calculator())
        return declared

    return declare


def length(label: str, value: float) -> Value[float]:
    """A length that an exercise works out by plain arithmetic."""
    return Value(label, value, "length")


def margin(value: Value[float], reading: float) -> tuple[Value[float], str]:
    """How far a reading is inside its nearer limit (negative if outside), and whether to ship the part."""
    low, high = value.limits or (value.value, value.value)
    inside = min(reading - low, high - reading)
    verdict = (
        "Inside its limits: ship it."
        if inside >= 0
        else "Too large: it can be cut again."
        if reading > high
        else "Too small: scrap it."
    )
    return length("Margin to the nearer limit", inside), verdict


MARGIN = "How far is that inside the nearer limit (negative if outside)? Would you ship it?"
