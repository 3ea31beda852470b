from fractions import Fraction

import av
import numpy as np
import pytest
from encoding import decode
from helpers import FIXTURES

from nrtrace.pixels.clip import luma
from nrtrace.pixels.scaling import resized_plane


@pytest.mark.parametrize(("form", "depth"), [("yuv420p", 8), ("yuv420p10le", 10)])
def test_luma_is_enlarged_as_by_ffmpegs_scale_filter(form, depth):
    frame = decode(FIXTURES / "source.mkv")[0].reformat(format=form)
    graph = av.filter.Graph()
    source = graph.add_buffer(width=frame.width, height=frame.height, format=form, time_base=Fraction(1, 25))
    graph.link_nodes(source, graph.add("scale", "528:432:flags=bicubic"), graph.add("buffersink")).configure()
    graph.vpush(frame)
    assert np.array_equal(resized_plane(luma(frame), depth, 528, 432), luma(graph.vpull()))
