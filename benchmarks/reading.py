"""What two pages of a long PDF cost beside all of it, each read by `extract` in a process of its own.

python benchmarks/reading.py FILE PAGES
"""

import resource
import subprocess
import sys


def cost(*arguments):
    """Seconds of CPU, and the most megabytes that any run has needed so far."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "tariff_archive", "extract", *arguments]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, after.ru_maxrss / 1000


if __name__ == "__main__":
    file, pages = sys.argv[1:]
    (part, _), (whole, megabytes) = cost(file, "--pages", pages), cost(file)
    print(
        f"Pages {pages}: {part:.2f} s. All: {whole:.1f} s and {megabytes:.0f} MB. Ratio: {part / whole:.3f}"
    )
