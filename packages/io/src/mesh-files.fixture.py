"""Writes small files of every mesh format with VTK and NumPy, into the current folder."""

import numpy as np
from vtkmodules import vtkCommonCore, vtkCommonDataModel, vtkFiltersCore, vtkFiltersGeneral, vtkIOLegacy, vtkIOXML
from vtkmodules.util.numpy_support import numpy_to_vtk

z, y, x = np.mgrid[0:3, 0:3, 0:4].astype("f4").reshape(3, -1)
vectors = np.stack([1 + y, 2 - x, 1 + 0 * z], axis=1)


def with_flow(data: vtkCommonDataModel.vtkDataSet) -> vtkCommonDataModel.vtkDataSet:
    array = numpy_to_vtk(vectors, deep=True)
    array.SetName("U")
    data.GetPointData().SetVectors(array)
    return data


def through(step: vtkCommonCore.vtkObject, data: vtkCommonDataModel.vtkDataSet) -> vtkCommonDataModel.vtkDataSet:
    step.SetInputData(data)
    step.Update()
    return step.GetOutput()


def write(writer: vtkCommonCore.vtkObject, data: vtkCommonDataModel.vtkDataObject, name: str, *settings: str) -> None:
    for setting in settings:
        getattr(writer, setting)()
    writer.SetInputData(data)
    writer.SetFileName(name)
    writer.Write()


image = vtkCommonDataModel.vtkImageData()
image.SetDimensions(4, 3, 3)
with_flow(image)
boxes = vtkCommonDataModel.vtkRectilinearGrid()
boxes.SetDimensions(4, 3, 3)
for axis, size in zip("XYZ", (4, 3, 3)):
    getattr(boxes, f"Set{axis}Coordinates")(numpy_to_vtk(np.arange(size) ** 1.5, deep=True))
curved = through(vtkFiltersGeneral.vtkImageDataToPointSet(), image)
cells = through(vtkFiltersCore.vtkAppendFilter(), curved)
polyhedra = vtkCommonDataModel.vtkUnstructuredGrid()
polyhedra.SetPoints(cells.GetPoints())
for index in range(cells.GetNumberOfCells()):
    stream = vtkCommonCore.vtkIdList()
    stream.InsertNextId(6)
    for face in range(6):
        ids = cells.GetCell(index).GetFace(face).GetPointIds()
        for value in [4, *map(ids.GetId, range(4))]:
            stream.InsertNextId(value)
    polyhedra.InsertNextCell(vtkCommonDataModel.VTK_POLYHEDRON, stream)

kinds = {
    "image.vti": image,
    "boxes.vtr": with_flow(boxes),
    "curved.vts": curved,
    "tetrahedra.vtu": through(vtkFiltersGeneral.vtkDataSetTriangleFilter(), image),
    "polyhedra.vtu": with_flow(polyhedra),
}
for name, data in kinds.items():
    write(vtkIOXML.vtkXMLDataSetWriter(), data, f"ascii-{name}", "SetDataModeToAscii")
    write(vtkIOXML.vtkXMLDataSetWriter(), data, f"raw-{name}", "EncodeAppendedDataOff", "SetCompressorTypeToNone")
    write(vtkIOLegacy.vtkDataSetWriter(), data, f"ascii-{name[:-4]}.vtk")
    write(vtkIOLegacy.vtkDataSetWriter(), data, f"binary-{name[:-4]}.vtk", "SetFileTypeToBinary")
for packer in ("ZLib", "LZ4", "LZMA"):
    write(vtkIOXML.vtkXMLUnstructuredGridWriter(), cells, f"{packer}.vtu", "EncodeAppendedDataOff", f"SetCompressorTypeTo{packer}")
write(vtkIOXML.vtkXMLUnstructuredGridWriter(), cells, "base64.vtu", "SetDataModeToBinary", "SetCompressorTypeToNone")

sizes = np.array([4, 3, 3], ">i4").tobytes()
with open("plot3d.xyz", "wb") as file:
    file.write(sizes + np.stack([x, y, z]).astype(">f4").tobytes())
with open("plot3d.q", "wb") as file:
    file.write(sizes + np.concatenate([[1, 0, 1, 0], 1 + 0 * x, *vectors.T, 9 + 0 * x]).astype(">f4").tobytes())

corners = [[cells.GetCell(i).GetPointId(j) + 1 for j in range(8)] for i in range(cells.GetNumberOfCells())]
rows = "\n".join(" ".join(map(str, row)) for row in np.column_stack([x, y, z, vectors]))
head = 'TITLE = "flow"\nVARIABLES = "X", "Y", "Z", "U", "V", "W"\nZONE '
with open("ordered.tec", "w") as file:
    file.write(f"{head}I=4, J=3, K=3, F=POINT\n{rows}\n")
with open("elements.tec", "w") as file:
    links = "\n".join(" ".join(map(str, cell)) for cell in corners)
    file.write(f"{head}N=36, E=12, DATAPACKING=POINT, ZONETYPE=FEBRICK\n{rows}\n{links}\n")


def ensight(name: str, is_binary: bool, *items: object) -> None:
    """An item is a line of text, or rows of whole numbers or floats."""
    with open(name, "wb") as file:
        for item in ["C Binary", *items] if is_binary and name.endswith("geo") else items:
            if isinstance(item, str):
                file.write(item.ljust(80, "\0").encode() if is_binary else f"{item}\n".encode())
                continue
            values = np.asarray(item)
            is_float = values.dtype.kind == "f"
            if is_binary:
                file.write(values.astype("<f4" if is_float else "<i4").tobytes())
            else:
                np.savetxt(file, values, "%12.5e" if is_float else "%10d", "")


for name in ("ascii", "binary"):
    start = ["flow", "mesh", "node id off", "element id off", "part", [1], "fluid", "coordinates", [36]]
    ensight(f"{name}.geo", name == "binary", *start, x, y, z, "hexa8", [12], corners)
    ensight(f"{name}.vel", name == "binary", "velocity", "part", [1], "coordinates", *vectors.T)
    with open(f"{name}.case", "w") as file:
        file.write(f"FORMAT\ntype: ensight gold\nGEOMETRY\nmodel: {name}.geo\nVARIABLE\nvector per node: U {name}.vel\n")
