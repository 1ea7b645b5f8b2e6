"""Mean closest-point distances from the lines `rows` to the lines `columns`."""

import numpy as np
from dipy.tracking.distances import bundles_distances_mam

import exchange

given = exchange.inputs()
lines = exchange.split_lines(given["positions"].astype(np.float32), given["offsets"])
rows = [lines[row] for row in given["rows"]]
columns = [lines[column] for column in given["columns"]]
distances, seconds = exchange.timed(lambda: bundles_distances_mam(rows, columns, metric="avg"))
exchange.reply(seconds, threads=1, distances=distances)
