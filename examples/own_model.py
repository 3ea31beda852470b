"""Compares two models on the bundled H.264 table, trains the simpler one, and applies it to a trace."""

from pathlib import Path

import nrtrace

result = nrtrace.cross_validate(codec="avc", metric="psnr", model=["linear", "zeros-refit"])
for summary in result.summary["models"]:
    print(f"{summary['model']}: {summary['held_out']['rmse']:.2f} dB on held-out sources")

model = nrtrace.train(codec="avc", metric="psnr", model="zeros-refit")
frames = nrtrace.extract_features(Path(__file__).with_name("avc.xml"))
print(nrtrace.predict(frames, model=model).select("video", "psnr", "psnr_low", "psnr_high"))
