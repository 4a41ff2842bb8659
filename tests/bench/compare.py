"""Times co2props and CoolProp on the same states, in one run, and prints docs/speed.md's tables.

One state is one solve and one property read. Times are the least of several passes, taken in
turn, so that a busy machine slows all alike.
"""

import argparse
import ctypes
import math
import platform
import random
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import CoolProp
import CoolProp.CoolProp as cp

State = dict[str, float]

PASSES = 7
OUR_STATES = 20_000
HEOS_STATES = 1_000  # the first of the same list: the full equation is slow
PROPERTY = {"T": 0, "P": 1, "D": 2, "H": 3, "S": 4, "U": 5, "Q": 6}  # co2_property
GETTER = {"T": "T", "P": "p", "D": "rhomass", "H": "hmass", "S": "smass", "U": "umass", "Q": "Q"}


@dataclass(frozen=True)
class Pair:
    name: str
    coolprop: cp.input_pairs
    order: str  # CoolProp's order of the two inputs
    output: str


TD = Pair("T-D", cp.DmassT_INPUTS, "DT", "P")
TP = Pair("T-P", cp.PT_INPUTS, "PT", "D")
PH = Pair("P-H", cp.HmassP_INPUTS, "HP", "T")
PS = Pair("P-S", cp.PSmass_INPUTS, "PS", "T")
HS = Pair("H-S", cp.HmassSmass_INPUTS, "HS", "T")
DU = Pair("D-U", cp.DmassUmass_INPUTS, "DU", "T")
TQ = Pair("T-Q", cp.QT_INPUTS, "QT", "D")
PAIRS = (TD, TP, PH, PS, HS, DU)


@dataclass(frozen=True)
class Region:
    name: str
    extent: str
    pairs: tuple[Pair, ...]
    states: list[State]
    tabulated: bool = True  # otherwise SVDSBTL hands over to the full equation


def seconds(work: Callable[[], object]) -> float:
    start = time.thread_time()
    work()
    return time.thread_time() - start


class Ours:
    def __init__(self, library: str) -> None:
        self.solve = ctypes.CDLL(library).bench_solve
        liquid = cp.AbstractState("HEOS", "CO2")
        liquid.update(cp.QT_INPUTS, 0, 216.592)
        self.zero = {"H": liquid.hmass(), "U": liquid.hmass(), "S": liquid.smass()}

    def prepare(
        self, order: str, output: str, states: list[State], repeats: int = 1
    ) -> Callable[[], ctypes.Array[ctypes.c_double]]:
        array = ctypes.c_double * len(states)
        inputs = [array(*(s[key] - self.zero.get(key, 0) for s in states)) for key in order]
        properties = (ctypes.c_int * 3)(*(PROPERTY[key] for key in order + output))
        results = array()

        def run() -> ctypes.Array[ctypes.c_double]:
            self.solve(properties, *inputs, results, len(states), repeats)
            return results

        return run


class Theirs:
    """One CoolProp backend on one list of states."""

    def __init__(self, backend: cp.AbstractState, pair: Pair, states: list[State]) -> None:
        self.backend, self.pair = backend, pair
        self.read = getattr(backend, GETTER[pair.output])
        self.python_seconds = math.inf
        self.results: list[float] = []
        self.solved: list[tuple[float, float]] = []
        for state in states:
            inputs = state[pair.order[0]], state[pair.order[1]]
            try:
                backend.update(pair.coolprop, *inputs)
                self.results.append(self.read())
                self.solved.append(inputs)
            except (ValueError, RuntimeError):
                self.results.append(math.nan)

    def solve_all(self) -> None:
        update, read, key = self.backend.update, self.read, self.pair.coolprop
        for first, second in self.solved:
            update(key, first, second)
            read()

    def call_all(self) -> None:
        """The same loop with two calls that compute nothing: what Python itself costs."""
        fluid = cp.AbstractState("HEOS", "CO2")
        fluid.update(cp.DmassT_INPUTS, 1, 300)
        constant, read, key = fluid.get_fluid_constant, fluid.T, cp.iT_critical
        start = time.thread_time()
        for _first, _second in self.solved:
            constant(0, key)
            read()
        self.python_seconds = min(self.python_seconds, time.thread_time() - start)


def make_states(
    draw: Callable[[random.Random], tuple[cp.input_pairs, float, float]],
) -> list[State]:
    generator = random.Random(1)
    fluid = cp.AbstractState("HEOS", "CO2")
    states: list[State] = []
    while len(states) < OUR_STATES:
        try:
            fluid.update(*draw(generator))
        except ValueError:
            continue  # solid, or too near saturation for CoolProp
        states.append({key: getattr(fluid, name)() for key, name in GETTER.items()})
    return states


def log_uniform(generator: random.Random, low: float, high: float) -> float:
    return math.exp(generator.uniform(math.log(low), math.log(high)))


def make_regions() -> list[Region]:
    single = make_states(lambda g: (cp.PT_INPUTS, log_uniform(g, 1e5, 3e7), g.uniform(220, 500)))
    critical = make_states(lambda g: (cp.PT_INPUTS, g.uniform(72e5, 76e5), g.uniform(303, 306)))
    wet = make_states(lambda g: (cp.QT_INPUTS, g.random(), g.uniform(220, 304)))
    return [
        Region("One phase", "220 to 500 K and 1 to 300 bar (log-uniform)", PAIRS, single),
        Region("Near the critical point", "303 to 306 K and 72 to 76 bar", PAIRS, critical, False),
        Region("Liquid with vapour", "220 to 304 K", (TQ, TD, PH, PS, HS, DU), wet),
    ]


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def print_header(*cells: str) -> None:
    print()
    print_row(*cells)
    print("|---" * len(cells) + "|")


def figure(value: float) -> str:
    return f"{value:.{2 if value < 10 else 1 if value < 100 else 0}f}"


def worst_error(results: list[float], states: list[State], output: str) -> str:
    errors = [
        abs(r / s[output] - 1) for r, s in zip(results, states, strict=False) if math.isfinite(r)
    ]
    worst = f"{max(errors):.0e}".replace("e-0", "e-") if any(errors) else "0"
    refused = 1 - len(errors) / len(results)
    return f"{worst}; {100 * refused:.2g} % refused" if refused else worst


def compare(ours: Ours, theirs: Theirs, states: list[State]) -> list[str]:
    pair = theirs.pair
    run = ours.prepare(pair.order, pair.output, states)
    our_seconds = their_seconds = math.inf
    for _ in range(PASSES):
        our_seconds = min(our_seconds, seconds(run))
        their_seconds = min(their_seconds, seconds(theirs.solve_all))
        theirs.call_all()

    our_time = 1e6 * our_seconds / len(states)
    our_error = worst_error(list(run()), states, pair.output)
    if not theirs.solved:
        return [pair.name, figure(our_time), "not served", "", our_error, ""]
    their_time = 1e6 * (their_seconds - theirs.python_seconds) / len(theirs.solved)
    return [
        pair.name,
        figure(our_time),
        figure(their_time),
        f"**{figure(their_time / our_time)}**",
        our_error,
        worst_error(theirs.results, states, pair.output),
    ]


def print_comparison(ours: Ours, regions: list[Region], name: str, peer: cp.AbstractState) -> None:
    for region in regions:
        print(f"\n**{region.name}**, {region.extent}.")
        print_header("Pair", "co2props, µs", f"{name}, µs", "Ratio", "Worst error: ours", name)
        count = OUR_STATES if name != "HEOS" and region.tabulated else HEOS_STATES
        for pair in region.pairs:
            print_row(*compare(ours, Theirs(peer, pair, region.states[:count]), region.states))


def dry_ice_states(ours: Ours) -> list[State]:
    generator = random.Random(1)
    states = [{"T": generator.uniform(180, 216), "Q": generator.random()} for _ in range(2_000)]
    for key in "PDHSU":
        for state, value in zip(states, ours.prepare("TQ", key, states)(), strict=True):
            state[key] = value + ours.zero.get(key, 0)
    return states


def print_slowest(ours: Ours, sets: dict[str, list[State]]) -> None:
    """Screens every state once, then times the suspects properly."""

    def cost(pair: Pair, state: State, repeats: int, passes: int) -> float:
        run = ours.prepare(pair.order, pair.output, [state], repeats)
        return 1e6 * min(seconds(run) for _ in range(passes)) / repeats

    print_header("Our slowest single state", "µs", "Where")
    for title, states in sets.items():
        cases = [(pair, state) for pair in PAIRS for state in states]
        suspects = sorted(cases, key=lambda case: -cost(*case, 1, 1))[:300]
        slowest, pair, state = max(
            ((cost(*case, 20, 3), *case) for case in suspects), key=lambda found: found[0]
        )
        where = f"{pair.name} at {state['T']:.1f} K and {state['P'] / 1e5:.1f} bar"
        print_row(title, f"{slowest:.1f}", where)


def processor() -> str:
    info = Path("/proc/cpuinfo").read_text().splitlines()
    names = [line.split(":")[1].strip() for line in info if line.startswith("model name")]
    return names[0] if names else platform.machine()


def load_tables(folder: str) -> cp.AbstractState:
    cp.set_config_string(cp.ALTERNATIVE_SVDTABLES_DIRECTORY, folder)
    cp.set_config_int(cp.SVDSBTL_SAMPLING_THREADS, 0)  # every core, for building only
    print("Loading SVDSBTL; building its tables the first time can take half an hour.", flush=True)
    return cp.AbstractState("SVDSBTL&HEOS", "CO2")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", help="the module built from core_bench.c")
    parser.add_argument("--svdsbtl", metavar="FOLDER", help="time SVDSBTL, with its tables there")
    arguments = parser.parse_args()

    ours = Ours(arguments.library)
    print(f"{processor()}; CoolProp {CoolProp.__version__}")
    regions = make_regions()
    if arguments.svdsbtl:
        print_comparison(ours, regions, "SVDSBTL", load_tables(arguments.svdsbtl))
        return
    print_comparison(ours, regions, "HEOS", cp.AbstractState("HEOS", "CO2"))
    sets = {region.name: region.states for region in regions}
    print_slowest(ours, {**sets, "Dry ice with vapour": dry_ice_states(ours)})


if __name__ == "__main__":
    main()
