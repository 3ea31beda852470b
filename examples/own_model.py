"""Compares two models on the bundled H.264 table, then trains the simpler one and saves it."""

import nrtrace

result = nrtrace.cross_validate(codec="avc", metric="psnr", model=["linear", "zeros-refit"])
for summary in result.summary["models"]:
    print(f"{summary['model']}: {summary['held_out']['rmse']:.2f} dB on held-out sources")

model = nrtrace.train(codec="avc", metric="psnr", model="zeros-refit")
model.save("psnr.json")
print("To use it: nrtrace predict VIDEO --model psnr.json")
