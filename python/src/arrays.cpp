#include "arrays.hpp"

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <stdexcept>
#include <string>

#include "geospanner/large_vector.hpp"

namespace geospanner::python {
namespace {

nb::object result_class(const char* name) {
  return nb::module_::import_("geospanner.results").attr(name);
}

nb::tuple tuple_of(const std::vector<Vertex>& vertices) {
  return nb::tuple(nb::cast(vertices));
}

}  // namespace

Vertex to_vertex(std::int64_t number) {
  if (number >= 0 && number < max_vertices) return static_cast<Vertex>(number);
  throw std::invalid_argument("vertex " + std::to_string(number) +
                              " is out of range: they are numbered from 0");
}

std::vector<Vertex> to_vertices(const VerticesIn& numbers) {
  std::vector<Vertex> vertices(numbers.size());
  for (std::size_t i = 0; i < vertices.size(); ++i) vertices[i] = to_vertex(numbers(i));
  return vertices;
}

EdgeList to_edges(const EdgesIn& edges) {
  const auto& [ends, lengths] = edges;
  if (ends.shape(0) != lengths.size()) throw std::invalid_argument("each edge needs one length");
  EdgeList list = large_vector<Edge>(lengths.size());
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    list.push_back({to_vertex(ends(i, 0)), to_vertex(ends(i, 1)), lengths(i)});
  }
  return list;
}

std::vector<Line> to_lines(const std::vector<LineIn>& lines) {
  std::vector<Line> converted(lines.size());
  for (std::size_t i = 0; i < lines.size(); ++i) {
    for (std::size_t k = 0; k < lines[i].shape(0); ++k)
      converted[i].push_back({lines[i](k, 0), lines[i](k, 1)});
  }
  return converted;
}

std::vector<Polygon> to_polygons(const PolygonsIn& polygons) {
  std::vector<Polygon> converted;
  for (const std::vector<LineIn>& polygon : polygons) {
    const std::vector<Line> rings = to_lines(polygon);
    if (!rings.empty()) converted.push_back({rings[0], {rings.begin() + 1, rings.end()}});
  }
  return converted;
}

std::vector<double> to_values(const TableIn& table) {
  std::vector<double> values = large_vector<double>(table.size());
  values.assign(table.data(), table.data() + table.size());
  return values;
}

nb::object to_python(const PointSet& points) {
  const auto values = points.coordinates();
  return array_of(std::vector(values.begin(), values.end()), points.dimension());
}

nb::object to_python(std::span<const Edge> edges) {
  std::vector<std::int64_t> ends = large_vector<std::int64_t>(2 * edges.size());
  std::vector<double> lengths = large_vector<double>(edges.size());
  for (const Edge& edge : edges) {
    ends.push_back(edge.u);
    ends.push_back(edge.v);
    lengths.push_back(edge.length);
  }
  return nb::make_tuple(array_of(std::move(ends), 2), array_of(std::move(lengths)));
}

nb::object to_python(const std::vector<Line>& lines) {
  nb::list list;
  for (const Line& line : lines) {
    std::vector<double> values;
    for (const Position& position : line) values.insert(values.end(), {position.x, position.y});
    list.append(array_of(std::move(values), 2));
  }
  return list;
}

nb::object to_python(const std::vector<Polygon>& polygons) {
  nb::list list;
  for (const Polygon& polygon : polygons) {
    std::vector<Line> rings = polygon.holes;
    rings.insert(rings.begin(), polygon.outer);
    list.append(to_python(rings));
  }
  return list;
}

nb::object text_of(std::string_view text) {
  return nb::steal(PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "replace"));
}

nb::object to_python(const std::vector<std::string>& texts) {
  nb::list list;
  for (const std::string& text : texts) list.append(text_of(text));
  return list;
}

nb::object to_python(const Stretch& stretch) {
  nb::object pair = nb::none();
  if (stretch.worst_pair) pair = nb::make_tuple(stretch.worst_pair->u, stretch.worst_pair->v);
  return result_class("Stretch")(stretch.value, pair, tuple_of(stretch.path));
}

nb::object to_python(const Assessment& assessment) {
  nb::dict checks;
  for (const Check& check : assessment.checks) {
    checks[check.name.c_str()] =
        result_class("Check")(check.name, to_string(check.status), check.value, check.bound,
                              check.reason, tuple_of(check.evidence));
  }
  return result_class("Assessment")(
      assessment.edges, assessment.weight, assessment.mst_weight, assessment.lightness,
      assessment.max_degree, assessment.stretch ? to_python(*assessment.stretch) : nb::none(),
      checks);
}

}  // namespace geospanner::python
