"""Hausdorff distances from the lines `rows` to the lines `columns`."""

from scipy.spatial.distance import directed_hausdorff

import exchange

given = exchange.inputs()
lines = exchange.split_lines(given["positions"], given["offsets"])
pairs = [(lines[row], lines[column]) for row in given["rows"] for column in given["columns"]]
distances, seconds = exchange.timed(
    lambda: [max(directed_hausdorff(a, b)[0], directed_hausdorff(b, a)[0]) for a, b in pairs]
)
exchange.reply(seconds, threads=1, distances=distances)
