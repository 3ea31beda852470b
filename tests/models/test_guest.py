"""Inside another program, nrtrace shares threads well and leaves the process's settings alone."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from sklearn.utils.estimator_checks import parametrize_with_checks

from nrtrace import QualityRegressor

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("model", ["default", "ann"])
@pytest.mark.usefixtures("brief_training")
def test_training_from_two_threads_gives_the_same_weights(model):
    x = np.random.default_rng(0).normal(size=(60, 3))

    def fitted(column):
        return QualityRegressor(model, repeats=2).fit(x, np.sin(x[:, column])).predict(x).tolist()

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(fitted, [0, 1])) == [fitted(0), fitted(1)]


HOST = """
import os
import numpy as np
import nrtrace

nrtrace.QualityRegressor("ann", repeats=1).fit(np.eye(8), np.arange(8))
import tensorflow as tf

print([name for name in os.environ if name.startswith(("KERAS_", "TF_NUM", "TF_ENABLE"))])
print(tf.config.threading.get_intra_op_parallelism_threads(), tf.config.threading.get_inter_op_parallelism_threads())
"""


def test_training_leaves_keras_and_tensorflow_as_the_host_has_them():
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("KERAS_", "TF_"))}
    done = subprocess.run([sys.executable, "-c", HOST], env=environment, capture_output=True, text=True)
    assert done.stdout == "[]\n0 0\n", done.stderr


@parametrize_with_checks([QualityRegressor(model, repeats=1) for model in ("default", "ann", "linear", "plsr")])
@pytest.mark.usefixtures("brief_training")
def test_scikit_learns_own_checks(estimator, check):
    check(estimator)
