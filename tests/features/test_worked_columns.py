"""The columns that `fixtures/expected` lacks, against values worked out from their definitions."""

import numpy as np
import polars as pl
import pytest
from by_hand import hevc_slice, hevc_trace, inter, intra, skipped
from encoding import decode, encode
from helpers import FIXTURES
from scipy.integrate import quad

from nrtrace import extract_features, read_blocks

QP, STEP = 22, 8
AREA = 16 * 16
DC, LOWEST, HIGHEST = 0, 1, AREA - 1  # positions in a transform of 16x16
BAND_SHARES = np.array([1, 2, 3, 4, 3, 3]) / 16
DEAD_ZONE = 2 / 3  # of a step
LEAST_NONZERO_SHARE = 1e-5  # that a band with no levels is taken to have
SSIM_C2 = (0.03 * 255) ** 2
VIF_NOISE = 2
# What one picture leaves of an age, of a sum over a few pictures, and of one over about twenty.
AGEING, BRIEF, LONG = 0.97, 0.85, 0.95


def rows_of(folder, *slices):
    return extract_features(hevc_trace(folder, *slices))


def picture_of(folder, *blocks):
    """The row of an intra picture of 16x16 blocks, each given as its levels by position."""
    amplitudes = [{position: STEP * level for position, level in levels.items()} for levels in blocks]
    units = [intra(QP, each, x=16 * index, size=16) for index, each in enumerate(amplitudes)]
    return rows_of(folder, hevc_slice(0, "I", *units)).row(0, named=True)


def test_levels_are_counted_by_size_and_band(tmp_path):
    row = picture_of(tmp_path, {DC: 1, LOWEST: -3, HIGHEST: 4}, {LOWEST: 1})
    assert row["nonzero_pct"] == pytest.approx(100 * 4 / (2 * AREA))
    assert (row["level_1_pct"], row["level_4_up_pct"]) == (50, 25)
    assert row["band_0_pct"] == pytest.approx(100 * 3 / (2 * AREA * BAND_SHARES[0]))
    assert row["band_5_pct"] == pytest.approx(100 * 1 / (2 * AREA * BAND_SHARES[5]))


def test_blocks_are_classed_by_how_many_levels_they_have(tmp_path):
    counts = [0, 1, 2, 4, 5, 12, 13, 32, 33, 34]  # on both sides of each edge
    row = picture_of(tmp_path, *(dict.fromkeys(range(count), 1) for count in counts))
    assert [row[f"density_{index}_pct"] for index in range(6)] == pytest.approx([10, 10, 20, 20, 20, 20])


def test_energy_is_per_sample_and_leaves_dc_apart(tmp_path):
    row = picture_of(tmp_path, {DC: 6, LOWEST: 2}, {HIGHEST: 4}, {HIGHEST: 14}, {})
    ac, low = np.array([1, 4, 49, 0]), np.array([9 + 1, 0, 0, 0])  # a level of 2 is an energy of 1
    expected = {
        "energy_mean": ac.mean(),
        "dc_energy": 9 / 4,
        "log_energy_mean": np.log2(1 + ac).mean(),
        "log_energy_std": np.log2(1 + ac).std(),
        "log_low_energy_mean": np.log2(1 + low).mean(),
        "energy_over_2_pct": 50,
        "energy_over_8_pct": 25,
        "energy_over_32_pct": 25,
        "energy_over_128_pct": 0,
    }
    assert {name: row[name] for name in expected} == pytest.approx(expected)


def quantisation_error(nonzero_share):
    """Of a Laplace source, in squared steps, by numerical integration."""
    rate = -np.log(nonzero_share) / DEAD_ZONE

    def at_level(level):
        start = max(level - 1 + DEAD_ZONE, 0)
        return quad(lambda x: (x - level) ** 2 * rate * np.exp(-rate * x), start, level + DEAD_ZONE)[0]

    return sum(map(at_level, range(20)))


def test_the_laplace_columns_follow_from_each_blocks_error_and_energy(tmp_path):
    row = picture_of(tmp_path, {1: 4, 2: 4, 16: 4, 17: 4}, {})  # a quarter of the lowest band, and an idle block
    of_empty_band = quantisation_error(LEAST_NONZERO_SHARE)
    of_coded_block = BAND_SHARES @ [quantisation_error(1 / 4), *[of_empty_band] * 5]
    error = STEP**2 * np.array([of_coded_block, of_empty_band])
    energy = np.array([4 * (4 * STEP) ** 2 / AREA, 0])
    kept_information = np.log2(1 + energy / (error + VIF_NOISE)).sum()
    information = np.log2(1 + (energy + error) / VIF_NOISE).sum()
    assert row["laplace_psnr"] == pytest.approx(10 * np.log10(255**2 / error.mean()))
    assert 1 - row["laplace_ssim"] == pytest.approx(np.mean(error / (2 * energy + error + SSIM_C2)))
    assert row["laplace_vif"] == pytest.approx(kept_information / information)


def test_what_is_carried_is_replaced_added_to_or_aged(tmp_path):
    rows = rows_of(
        tmp_path,
        hevc_slice(0, "I", intra(20, {LOWEST: 96})),  # an energy of 9 over its 32x32 samples
        hevc_slice(1, "P", inter(30, {LOWEST: 64})),  # and of 4
        hevc_slice(2, "P", inter(40)),
        hevc_slice(3, "P", skipped()),
        hevc_slice(4, "P", skipped()),
    )
    expected = {
        "carried_qp": [20, 30, 40, 40, 40],
        "carried_coded_qp": [20, 30, 30, 30, 30],
        "carried_age": np.log1p([0, 0, 0, 1, 1 + AGEING]),
        "carried_activity": [0, 1, *((1 + BRIEF) * BRIEF ** np.arange(3))],
        "carried_energy": [9, *(9 + 4 * LONG ** np.arange(4))],
    }
    for name, values in expected.items():
        assert rows[name].to_list() == pytest.approx(values, abs=1e-5), name


def test_a_fade_to_half_halves_the_carried_step(tmp_path):
    faded = hevc_slice(1, "P", skipped(), header="<LumaWeight>64</LumaWeight>")
    rows = rows_of(tmp_path, hevc_slice(0, "I", intra(30, {LOWEST: 64})), faded)
    assert rows["carried_coded_qp"].to_list() == pytest.approx([30, 24])
    assert rows["carried_energy"].to_list() == pytest.approx([4, 1])


def test_a_skipped_block_with_no_reference_is_taken_to_be_like_those_that_are_sent(tmp_path):
    rows = rows_of(tmp_path, hevc_slice(0, "P", inter(30), skipped(x=32)))
    assert rows["carried_qp"][0] == pytest.approx(30)


@pytest.mark.parametrize(("partition", "halvings"), [("2Nx2N_P", 1), ("2NxN_P", 1.5), ("NxN_P", 2)])
def test_hevcs_fineness_counts_the_halvings_from_64_to_4(tmp_path, partition, halvings):
    rows = rows_of(tmp_path, hevc_slice(0, "I", intra(30)), hevc_slice(1, "P", inter(30, partition=partition)))
    assert rows["carried_inter_fineness"][1] == pytest.approx(halvings / 4)


def test_hevcs_qps_are_weighted_by_area(tmp_path):
    first = hevc_slice(0, "I", intra(20, size=16), qp=20)
    second = hevc_slice(0, "I", intra(30, x=16, size=8), intra(40, x=24, size=8), qp=35)
    (row,) = rows_of(tmp_path, first, second).to_dicts()
    assert row["slice_qp"] == pytest.approx((256 * 20 + 128 * 35) / 384)
    assert row["qp_fine_mean"] == pytest.approx(35)


def test_h264s_bits_and_fineness_follow_from_the_expected_table():
    table = pl.read_csv(FIXTURES / "expected/avc_frames.csv", infer_schema_length=None)
    expected = table.filter(video="high")
    rows = extract_features(FIXTURES / "avc/high.xml.zst")
    bits = 8 * expected["n_bytes"] / (AREA * expected["n_mb"])
    assert rows["bits_per_pixel"].to_list() == pytest.approx(bits.to_list())
    fineness = (expected["intra_4x4_pct"] + expected["intra_8x8_pct"] / 2) / 100
    assert rows["carried_fineness"][0] == pytest.approx(fineness[0], abs=1e-5)


def test_the_motion_of_skipped_macroblocks_is_ffmpegs(tmp_path):
    path = encode(tmp_path / "pan.264", "avc", "bframes=0:crf=35", count=6, seed=2)
    expected = []
    for frame, picture in list(zip(decode(path), read_blocks(path), strict=True))[1:]:
        skips = {(x // 16, y // 16) for x, y in picture.blocks.filter(mode="skip").select("x", "y").rows()}
        vectors = [each for each in frame.side_data["MOTION_VECTORS"] if (each.dst_x // 16, each.dst_y // 16) in skips]
        assert any(each.motion_x * each.motion_y < 0 for each in vectors)  # so that the signs matter
        expected.append(np.mean([abs(each.motion_x) + abs(each.motion_y) for each in vectors]))
    assert extract_features(path)["direct_mv_size_mean"].to_list()[1:] == pytest.approx(expected)


def test_vp9s_segments_lie_on_both_sides_of_its_base_qp(tmp_path):
    """libvpx's variance mode makes flat blocks finer than the base, and busy ones coarser."""
    path = encode(tmp_path / "clip.ivf", "libvpx-vp9", count=2, crf="40", b="0", **{"aq-mode": "1"})
    key_frame = extract_features(path).row(0, named=True)
    assert key_frame["segment_qp_min"] < key_frame["base_qp"] < key_frame["segment_qp_max"]
