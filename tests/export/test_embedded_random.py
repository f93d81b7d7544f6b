"""Seeded random models, against rumoca's own simulator."""

import random

import pytest
import rumoca

from export.lowered import lowered, values
from export.random_models import PARAMETERS, random_model


@pytest.mark.parametrize("seed", range(10))
def test_parameters_set_at_run_time_give_what_rumoca_gets_with_them_written_in(seed):
    changed = [round(random.Random(f"{seed}{name}").uniform(0.3, 2), 3) for name in PARAMETERS]
    ode = lowered(random_model(seed, (1, 1.5, 0.7)), "P.M")
    ours = values(ode, dict(zip(PARAMETERS, changed, strict=True)), stop=1.0)

    reference = rumoca.Session().loads(random_model(seed, changed), model="P.M")
    theirs = reference.simulate(1.0, dt=0.5, config=rumoca.SimConfig(rtol=1e-9, atol=1e-9))
    names = [name for name in ours if not name.startswith("der(")]
    assert len(names) > 40
    assert [ours[name] for name in names] == pytest.approx([theirs[name][-1] for name in names], rel=1e-5, abs=1e-5)
