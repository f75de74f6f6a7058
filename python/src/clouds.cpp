#include "clouds.hpp"

#include <nanobind/stl/tuple.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

#include "bindings.hpp"
#include "geospanner/io/graphs.hpp"
#include "geospanner/large_vector.hpp"

namespace geospanner::python {
namespace {

using UnitIn = std::optional<std::tuple<std::string, double, bool>>;
using SetAsideIn =
    std::tuple<std::vector<Vertex>, std::vector<double>, std::vector<std::string>, std::string>;

nb::object unit_to_python(const std::optional<io::LengthUnit>& unit) {
  if (!unit) return nb::none();
  return nb::make_tuple(text_of(unit->name), unit->metres, unit->any_foot);
}

std::optional<io::LengthUnit> to_unit(const UnitIn& unit) {
  if (!unit) return std::nullopt;
  const auto& [name, metres, any_foot] = *unit;
  return io::LengthUnit{name, metres, any_foot};
}

void renumber(std::vector<Vertex>& vertices, const io::PointFile& file) {
  for (Vertex& v : vertices) v = file.number_of(v);
}

void renumber(Edge& edge, const io::PointFile& file) {
  edge = {file.number_of(edge.u), file.number_of(edge.v), edge.length};
}

void renumber(Stretch& stretch, const io::PointFile& file) {
  if (stretch.worst_pair) renumber(*stretch.worst_pair, file);
  renumber(stretch.path, file);
}

}  // namespace

nb::object to_python(const io::PointFile& file) {
  const std::size_t dimension = file.points.dimension();
  std::vector<double> rows = large_vector<double>(file.file_points * dimension);
  rows.resize(file.file_points * dimension, std::numeric_limits<double>::quiet_NaN());
  for (Vertex v = 0; v < file.points.size(); ++v) {
    std::ranges::copy(file.points[v], &rows[file.number_of(v) * dimension]);
  }
  const io::SetAside& aside = file.set_aside;
  nb::dict facts;
  facts["metric"] = text_of(to_string(file.points.metric()));
  facts["crs"] = text_of(file.crs);
  facts["ids"] = to_python(file.ids);
  facts["columns"] = to_python(file.columns);
  facts["notes"] = to_python(file.notes);
  facts["unit"] = unit_to_python(file.unit);
  facts["height_unit"] = unit_to_python(file.height_unit);
  facts["height_scale"] = file.height_scale;
  facts["set_aside"] =
      nb::make_tuple(aside.numbers, aside.coordinates, to_python(aside.ids), aside.noun);
  facts["source"] = text_of(file.source);
  facts["id_column"] = text_of(file.id_column);
  facts["converted_from"] = text_of(file.converted_from);
  return nb::make_tuple(array_of(std::move(rows), dimension), facts);
}

io::PointFile to_point_file(const TableIn& rows, const nb::dict& facts) {
  const std::size_t dimension = rows.shape(1);
  io::PointFile file{.file_points = rows.shape(0)};
  std::vector<double> values = large_vector<double>(rows.size());
  for (Vertex row = 0; row < file.file_points; ++row) {
    const double* const first = rows.data() + row * dimension;
    if (std::isnan(*first)) continue;
    values.insert(values.end(), first, first + dimension);
    file.numbers.push_back(row);
  }
  if (file.numbers.size() == file.file_points) file.numbers = std::vector<Vertex>();
  file.points =
      PointSet(dimension, std::move(values), metric_named(nb::cast<std::string>(facts["metric"])));
  const auto take = [&]<class Value>(const char* key, Value& value) {
    if (facts.contains(key)) value = nb::cast<Value>(facts[key]);
  };
  UnitIn unit;
  UnitIn height_unit;
  SetAsideIn aside;
  take("crs", file.crs);
  take("ids", file.ids);
  take("columns", file.columns);
  take("unit", unit);
  take("height_unit", height_unit);
  take("height_scale", file.height_scale);
  take("set_aside", aside);
  take("source", file.source);
  take("id_column", file.id_column);
  take("converted_from", file.converted_from);
  file.unit = to_unit(unit);
  file.height_unit = to_unit(height_unit);
  io::SetAside& own = file.set_aside;
  std::tie(own.numbers, own.coordinates, own.ids, own.noun) = std::move(aside);
  return file;
}

EdgeList to_edges(const EdgesIn& edges, const io::PointFile& file) {
  EdgeList list = to_edges(edges);
  if (file.points.size() == file.file_points) return list;
  for (Edge& edge : list) {
    for (Vertex* end : {&edge.u, &edge.v}) {
      const std::optional<Vertex> point = file.vertex_numbered(*end);
      if (!point) {
        throw std::invalid_argument(
            "an edge ends at vertex " + std::to_string(*end) + ", which " +
            (*end < file.file_points ? "has no position or was left out" : "is out of range"));
      }
      *end = *point;
    }
  }
  return list;
}

nb::object to_python(EdgeList edges, const io::PointFile& file) {
  if (!file.numbers.empty()) {
    for (Edge& edge : edges) renumber(edge, file);
  }
  return to_python(edges);
}

nb::object to_python(Stretch stretch, const io::PointFile& file) {
  renumber(stretch, file);
  return to_python(stretch);
}

nb::object to_python(Assessment assessment, const io::PointFile& file) {
  if (assessment.stretch) renumber(*assessment.stretch, file);
  for (Check& check : assessment.checks) {
    renumber(check.evidence, file);
    check.reason = io::with_labels(
        check.reason, [&](Vertex v) { return '#' + std::to_string(file.number_of(v)); });
  }
  return to_python(assessment);
}

nb::object lines_to_python(const io::Scene& scene) {
  const LineNetwork& lines = scene.lines.value();
  return nb::make_tuple(to_python(scene.file), to_python(lines.graph.edges, scene.file),
                        to_python(lines.courses), to_python(lines.links, scene.file),
                        to_python(scene.built(), scene.file), to_python(scene.notes));
}

}  // namespace geospanner::python
