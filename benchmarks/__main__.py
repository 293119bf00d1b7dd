import os
import sys
import tempfile
from pathlib import Path

from benchmarks import api, cold, warm

# Whole processes go first: a child's peak memory is counted from that of the process that starts it.
BENCHMARKS = {
    "start-up": cold.start_up,
    "release": cold.against_the_release,
    "growth": cold.growth,
    "generated": warm.generated,
    "pdf": warm.pdf,
    "api": api.selections,
}


def main(names: list[str]) -> None:
    if set(names) - set(BENCHMARKS):
        sys.exit(f"Choose among: {', '.join(BENCHMARKS)}")
    print(f"{'Work':<28}{'Against':<29}{'Measured':>16}  {'Reach':<8}{'':<7}Ours, theirs")
    with tempfile.TemporaryDirectory() as folder:
        (store := Path(folder) / "empty.duckdb").touch()
        os.environ |= {"SELECTOR_STORE": str(store), "SELECTOR_CACHE": str(Path(folder) / "cache")}
        for name in names or BENCHMARKS:
            for ratio in BENCHMARKS[name](Path(folder)):
                measured = f"{ratio.measured:.1f} × faster" if ratio.faster else f"{ratio.measured:.2f} ×"
                reach = f"{'≥' if ratio.faster else '≤'} {ratio.reach:g}"
                verdict = "holds" if ratio.holds else "SHORT"
                compared = f"{ratio.work:<28}{ratio.against:<29}"
                print(f"{compared}{measured:>16}  {reach:<8}{verdict:<7}{ratio.detail}", flush=True)


main(sys.argv[1:])
