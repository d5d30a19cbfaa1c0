"""Seeded property tests. As for the library, ROOTBOUND_EFFORT=k runs k times the cases."""

import os

from hypothesis import HealthCheck, settings

settings.register_profile(
    "rootbound",
    max_examples=40 * int(os.environ.get("ROOTBOUND_EFFORT", "1")),
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("rootbound")
