"""Logs for the tests: by the real tools where PyAV has them, and else written as their source does."""

import gc
import json
from fractions import Fraction

import av

X265_FRAME_HEADER = "Encode Order, Type, POC, QP, Bits, Scenecut, RateFactor, Y PSNR, U PSNR, SSIM, Latency\n"
X265_SUMMARY_HEADER = "Command, Date/Time, Elapsed Time, FPS, Bitrate, Y PSNR, U PSNR, V PSNR, Global PSNR, SSIM\n"


def run_filter(name, distorted, reference, pixel_format="yuv420p", **options):
    """One of FFmpeg's filters that compare, on two lists of frames."""
    _run_graph(name, distorted, reference, pixel_format, options)
    gc.collect()  # the filter writes its log when the graph is freed


def _run_graph(name, distorted, reference, pixel_format, options):
    graph = av.filter.Graph()
    compares = graph.add(name, **{key: str(value) for key, value in options.items()})
    size = {"width": reference[0].width, "height": reference[0].height}
    inputs = [graph.add_buffer(**size, format=pixel_format, time_base=Fraction(1, 25)) for _ in range(2)]
    for index, buffer in enumerate(inputs):
        buffer.link_to(compares, 0, index)
    compares.link_to(graph.add("buffersink"))
    graph.configure()
    for index, pair in enumerate(zip(distorted, reference, strict=True)):
        for buffer, frame in zip(inputs, pair, strict=True):
            converted = frame.reformat(format=pixel_format)
            converted.pts, converted.time_base = index, Fraction(1, 25)
            buffer.push(converted)
    for buffer in inputs:
        buffer.push(None)
    for _ in reference:
        graph.pull()


def psnr_stats(values):
    return "".join(
        f"n:{n} mse_avg:1.00 mse_y:{255**2 / 10 ** (psnr / 10):.2f} psnr_avg:9.00 psnr_y:{psnr:.2f} \n"
        for n, psnr in enumerate(values, 1)
    )


def vmaf_json(**scores):
    rows = [dict(zip(scores, values, strict=True)) for values in zip(*scores.values(), strict=True)]
    frames = [{"frameNum": number, "metrics": row} for number, row in enumerate(rows)]
    return json.dumps({"version": "3.0.0", "frames": frames}, indent=2)


def vqmt_csv(values):
    rows = "".join(f"{frame},{value:.6f}\n" for frame, value in enumerate(values))
    return f"frame,value\n{rows}average,{sum(values) / len(values):.6f}"


def quality_metrics_csv(video, values):
    rows = "".join(f"{n},9.0,{psnr},0.5,0.9,{video},in/film.y4m\r\n" for n, psnr in enumerate(values, 1))
    return f"n,psnr_avg,psnr_y,scale_0,ssim_y,input_file_dist,input_file_ref\r\n0,,,0.4,,{video},in/film.y4m\r\n{rows}"


def x265_summary(command, psnr, n_frames):
    of_a_type = ", 30.00, 80.00, 1.0, 1.0, 1.0, 1.0"
    return (
        f'" {command}", Jan 1 2026, 0.2, 75.7, 174.7, {psnr:.3f}, 41.000, 42.000, 43.000, 0.900000, 10.0, '
        f"1     {of_a_type}, {n_frames - 1}     {of_a_type}, -, -, -, -, -, -, -, 3.5\n"
    )


def x265_run(command, coded, rate_factor=True):
    """`coded` has each frame's POC and PSNR, in coding order. Only a CRF encode has the column RateFactor."""
    optional = "28.000," if rate_factor else ""
    rows = [
        f"{order}, {'P' if poc else 'I'}-SLICE, {poc:4}, 29.00, 900, 0,{optional}{psnr:.3f}, 61.000, 0.900000,3\n"
        for order, (poc, psnr) in enumerate(coded)
    ]
    mean = sum(psnr for _, psnr in coded) / len(coded)
    return f"{''.join(rows)}\nSummary\n{X265_SUMMARY_HEADER}{x265_summary(command, mean, len(coded))}"
