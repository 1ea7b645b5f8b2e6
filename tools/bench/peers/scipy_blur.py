"""Blurs a cube of side `size` at each of `sigmas`, and answers with the voxels `samples` of each result."""

from scipy.ndimage import gaussian_filter

import exchange

given = exchange.inputs()
volume = given["volume"].reshape([given["size"]] * 3)
total = 0.0
samples = []
for sigma in given["sigmas"]:
    blurred, seconds = exchange.timed(lambda: gaussian_filter(volume, sigma))
    total += seconds
    samples.append(blurred.ravel()[given["samples"]])
exchange.reply(total, threads=1, samples=samples)
