import numpy as np
import pytest

from nrtrace.training import levenberg


@pytest.mark.parametrize("rows", [20, 200, 5000], ids=["dual", "primal", "in parts"])
def test_levenberg_marquardt_fits_a_known_function(rows):
    rng = np.random.default_rng(0)
    x = rng.uniform(-1, 1, (rows, 2))
    y = np.sin(2 * x[:, 0]) + x[:, 0] * x[:, 1]
    network = levenberg.fit_perceptron(x, y, ["a", "b"], ((12, "tanh"),), np.zeros(rows, bool), rng)
    assert np.abs(network(x) - y).max() < 2e-3


def test_the_jacobian_matches_finite_differences():
    rng = np.random.default_rng(0)
    net = levenberg.perceptron(3, ((4, "tanh"), (2, "sigmoid")))
    weights = net.initial(rng)
    x = rng.normal(size=(5, 3))
    steps = 1e-6 * np.eye(len(weights))
    slopes = [(net.outputs(weights + step, x) - net.outputs(weights - step, x)) / 2e-6 for step in steps]
    np.testing.assert_allclose(net.jacobian(weights, x), np.transpose(slopes), atol=1e-7)
