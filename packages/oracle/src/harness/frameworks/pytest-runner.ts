import { HARNESS, REPORTS, WORK } from '../folders.js'

/**
 * Runs pytest under `python -I`, which keeps the repository off the path until pytest is loaded.
 * JUnit's XML would not do: it leaves out the tests that `pytest.exit(returncode=0)` cuts off.
 */
export const PYTEST_RUNNER = `import json, os, sys
from importlib.machinery import PathFinder
from importlib.metadata import distributions
import pytest

INSTALLED = list(sys.path)
SOURCES = ["${WORK}", "${WORK}/src"]
with open("${HARNESS}/own-files.json") as file:
    OWN = {"${WORK}/" + path for path in json.load(file)}

# A requirement of "." installs a copy of the project as it was before the solution.
COPIED = {
    file.parts[0].split(".")[0]
    for each in distributions()
    if json.loads(each.read_text("direct_url.json") or "{}").get("url") == "file://${WORK}"
    for file in each.files or []
}


class InstalledFirst:
    """Keeps the solution from shadowing the standard library or a dependency."""

    @staticmethod
    def find_spec(name, path=None, target=None):
        if path is None and name in COPIED:
            return PathFinder.find_spec(name, SOURCES)
        spec = PathFinder.find_spec(name) if path is None else None
        origin = os.path.abspath(spec.origin) if spec and spec.origin else ""
        if origin.startswith("${WORK}/") and origin not in OWN:
            return PathFinder.find_spec(name, INSTALLED)


class Recorder:
    def __init__(self):
        self.tests, self.outcomes, self.broken, self.marked, self.inline = {}, {}, [], [], set()

    @pytest.hookimpl(hookwrapper=True)
    def pytest_load_initial_conftests(self):
        if (yield).excinfo:
            self.broken.append("conftest.py")

    @pytest.hookimpl(hookwrapper=True)
    def pytest_cmdline_main(self, config):
        # xdist's workers would collect and run the tests out of this recorder's sight.
        if hasattr(config.option, "numprocesses"):
            config.option.numprocesses = 0
        yield

    @pytest.hookimpl(hookwrapper=True)
    def pytest_make_collect_report(self, collector):
        result = yield
        if result.excinfo or result.get_result().failed:
            self.broken.append(collector.nodeid)
        elif result.get_result().skipped:
            self.tests[collector.nodeid] = "skipped"

    def pytest_collection_finish(self, session):
        self.tests.update((item.nodeid, "unfinished") for item in session.items)
        self.inline = {
            item.nodeid
            for item in session.items
            if not isinstance(item, pytest.Function) and item.nodeid.split("::")[0].endswith(".py")
        }

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_makereport(self, item, call):
        by_mark = call.excinfo and str(call.excinfo.traceback[-1].path).endswith("/_pytest/skipping.py")
        owners = [getattr(item, "function", None), getattr(item, "cls", None)]
        by_unittest = any(getattr(owner, "__unittest_skip__", False) for owner in owners)
        report = (yield).get_result()
        expected = hasattr(report, "wasxfail") and item.get_closest_marker("xfail")
        if by_mark or by_unittest or expected:
            self.marked.append(item.nodeid)

    def pytest_runtest_logreport(self, report):
        if (report.when == "call" or not report.passed) and self.outcomes.get(report.nodeid) != "failed":
            self.outcomes[report.nodeid] = report.outcome

    def pytest_runtest_logfinish(self, nodeid):
        self.tests[nodeid] = self.outcomes.get(nodeid, "unfinished")


sys.meta_path.insert(sys.meta_path.index(PathFinder), InstalledFirst)
sys.path += SOURCES
# For the programs that the tests start. As a package, src/ could shadow the standard library there.
os.environ["PYTHONPATH"] = SOURCES[0] if os.path.exists("src/__init__.py") else os.pathsep.join(SOURCES)
recorder = Recorder()
code = pytest.main(["--rootdir=${WORK}", "--continue-on-collection-errors"], plugins=[recorder])
# Doctests lie in the code, which the solver writes: they count only through the exit code.
tests = [test for test in recorder.tests.items() if test[0] not in recorder.inline]
with open("${REPORTS}/pytest.json", "w") as file:
    json.dump({"tests": tests, "broken": recorder.broken, "marked": recorder.marked}, file)
sys.exit(code)
`
