"""Traces the vector `vector` of the XML file `path` from `seeds` with RK4, and answers with each line's last point."""

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkPolyData
from vtkmodules.vtkFiltersFlowPaths import vtkStreamTracer
from vtkmodules.vtkIOXML import vtkXMLGenericDataObjectReader

import exchange

given = exchange.inputs()
reader = vtkXMLGenericDataObjectReader()
reader.SetFileName(given["path"])
reader.Update()
seeds = given["seeds"].reshape(-1, 3)
points = vtkPoints()
points.SetData(numpy_to_vtk(seeds))
source = vtkPolyData()
source.SetPoints(points)

tracer = vtkStreamTracer()
tracer.SetInputData(reader.GetOutput())
tracer.SetInputArrayToProcess(0, 0, 0, 0, given["vector"])
tracer.SetSourceData(source)
tracer.SetIntegratorTypeToRungeKutta4()
tracer.SetIntegrationStepUnit(vtkStreamTracer.LENGTH_UNIT)
tracer.SetInitialIntegrationStep(given["step"])
tracer.SetMaximumPropagation(given["length"])
tracer.SetMaximumNumberOfSteps(1_000_000)
tracer.SetComputeVorticity(False)
_, seconds = exchange.timed(tracer.Update)

lines = tracer.GetOutput()
last = vtk_to_numpy(lines.GetLines().GetConnectivityArray())[vtk_to_numpy(lines.GetLines().GetOffsetsArray())[1:] - 1]
ends = seeds.copy()
ends[vtk_to_numpy(lines.GetCellData().GetArray("SeedIds"))] = vtk_to_numpy(lines.GetPoints().GetData())[last]
exchange.reply(seconds, threads=1, ends=ends, points=lines.GetNumberOfPoints())
