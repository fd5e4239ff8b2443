import random

from hypothesis import settings

from generator.tuning import tune_process

tune_process()
settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=150)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--sweep", action="store_true", help="run every case of the sweeps, not a sample")


def pytest_generate_tests(metafunc):
    """`@pytest.mark.sweep(cases, sample=n)` gives a test its `case`."""
    if mark := metafunc.definition.get_closest_marker("sweep"):
        cases = list(mark.args[0])
        if not metafunc.config.getoption("--sweep"):
            cases = random.Random(606).sample(cases, mark.kwargs["sample"])
        metafunc.parametrize("case", cases, ids=str)
