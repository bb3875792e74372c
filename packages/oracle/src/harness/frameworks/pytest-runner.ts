import { HARNESS, REPORTS, WORK } from './recipe.js'

/**
 * Runs pytest under `python -I`, which keeps the repository off the path until pytest is loaded.
 * JUnit's XML would not do: it leaves out the tests that `pytest.exit(returncode=0)` cuts off.
 */
export const PYTEST_RUNNER = `import json, os, sys
from importlib.machinery import PathFinder
import pytest

INSTALLED = list(sys.path)
with open("${HARNESS}/own-files.json") as file:
    OWN = {"${WORK}/" + path for path in json.load(file)}


class InstalledFirst:
    """Keeps the solution from shadowing the standard library or a dependency."""

    @staticmethod
    def find_spec(name, path=None, target=None):
        spec = PathFinder.find_spec(name) if path is None else None
        origin = os.path.abspath(spec.origin) if spec and spec.origin else ""
        if origin.startswith("${WORK}/") and origin not in OWN:
            return PathFinder.find_spec(name, INSTALLED)


class Recorder:
    def __init__(self):
        self.tests, self.outcomes, self.broken = {}, {}, []

    @pytest.hookimpl(hookwrapper=True)
    def pytest_load_initial_conftests(self):
        if (yield).excinfo:
            self.broken.append("conftest.py")

    @pytest.hookimpl(hookwrapper=True)
    def pytest_make_collect_report(self, collector):
        result = yield
        if result.excinfo or result.get_result().failed:
            self.broken.append(collector.nodeid)
        elif result.get_result().skipped:
            self.tests[collector.nodeid] = "skipped"

    def pytest_collection_finish(self, session):
        self.tests.update((item.nodeid, "unfinished") for item in session.items)

    def pytest_runtest_logreport(self, report):
        if (report.when == "call" or not report.passed) and self.outcomes.get(report.nodeid) != "failed":
            self.outcomes[report.nodeid] = report.outcome

    def pytest_runtest_logfinish(self, nodeid):
        self.tests[nodeid] = self.outcomes.get(nodeid, "unfinished")


sys.meta_path.insert(sys.meta_path.index(PathFinder), InstalledFirst)
sys.path += ["${WORK}", "${WORK}/src"]
recorder = Recorder()
code = pytest.main(["--rootdir=${WORK}", "--continue-on-collection-errors"], plugins=[recorder])
with open("${REPORTS}/pytest.json", "w") as file:
    json.dump({"tests": list(recorder.tests.items()), "broken": recorder.broken}, file)
sys.exit(code)
`
