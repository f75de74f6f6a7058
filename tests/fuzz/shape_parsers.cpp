// Lines and polygons as well-known text, alone and in tables.
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "maps/line_ends.hpp"
#include "maps/placement.hpp"
#include "maps/shape_table.hpp"
#include "parsers.hpp"

namespace geospanner::fuzz {
namespace {

void parse_shape_table(std::uint8_t flags, const std::string& bytes) {
  const std::string encoding = (flags & 1) != 0 ? "CP1251" : "";
  io::Input input = io::Input::from_bytes("file", bytes);
  io::what_table_holds(input, encoding);
  io::Shapes shapes = io::read_shape_table(std::move(input), encoding);
  for_each_path(shapes, [](const Line& path) {
    require(!path.empty(), "no line or ring is empty");
    for (const Position& at : path) {
      require(std::isfinite(at.x) && std::isfinite(at.y), "positions are finite");
    }
  });
  for (const io::NumberedLine& line : shapes.numbered) {
    require(line.first <= line.last && line.last < shapes.lines.size(), "an edge has its lines");
  }

  io::PointFile file;
  file.points = PointSet({{0, 0}, {4, 3}}, (flags & 2) != 0 ? Metric::sphere : Metric::euclidean);
  file.file_points = 2;
  if (shapes.lines.empty() && shapes.polygons.empty()) return;
  io::place_shapes(shapes, file);
  const io::EdgeFile list = io::numbered_edges(shapes, file).value_or(io::EdgeFile());
  for (const Edge& edge : list.edges) {
    require(edge.u < 2 && edge.v < 2, "edges join points");
  }
  io::edges_between(shapes, "file", file.points);
}

std::vector<std::string> shape_seeds() {
  return {"POLYGON ((0 0, 4 0, 4 3, 0 0), (2 1, 3 1, 3 2, 2 1))\nLINESTRING EMPTY\n",
          "name,WKT\nPolygon (old),\"MULTIPOLYGON Z (((0 0 1, 1 0 1, 1 1 1)), EMPTY)\"\nb,\n",
          "id;geom\n# none\n1;SRID=4326;MultiLineStringM((0 0 5,4 3 5),(1e0 2 0,3 4 0))\n",
          "u,v,length,WKT\n0,1,5,\"LINESTRING (0 0, 4 3)\"\n",
          "GEOMETRYCOLLECTION (\n POINT (1 2),\n MULTIPOINT (1 2, (3 4)),LINEARRING(0 0,\n1 1))",
          "a\tCIRCULARSTRING (0 0, 1 1, 2 0)\n"};
}

const Parser of_shapes{"shapes", parse_shape_table, shape_seeds};

}  // namespace
}  // namespace geospanner::fuzz
