// The writers of geospanner/io/networks.hpp: one file, from start to end.
#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "geospanner/mst.hpp"
#include "geospanner/routed_spanner.hpp"
#include "outputs/targets.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// `scene` lends all but its points, which are those of `file`.
std::vector<std::string> write_on(const std::string& path, const PointFile& file,
                                  const Scene& scene, std::span<const Edge> edges,
                                  const WriteOptions& options) {
  require_network(file.points.size(), edges, options.routes);
  if (!std::is_sorted(edges.begin(), edges.end())) {
    throw std::invalid_argument("the edges are not in order; measure_edges sorts them");
  }
  const Execution& execution = options.execution;
  OutputSet set({file.source}, execution);
  Targets targets(set, {path}, Targets::Content::network);
  targets.prepare(file);
  const OutputFormat format = output_format(path);
  EdgeList tree;
  if (shows_routes(format) && !holds_lines(format) && options.kept == nullptr &&
      scene.junctions == 0) {
    tree = scene.routed ? minimum_spanning_tree(*scene.routed, execution)
                        : minimum_spanning_tree(file.points, execution);
  }
  const std::vector<bool> kept =
      options.kept == nullptr ? std::vector<bool>() : marks_of(*options.kept, edges);
  const std::string counts =
      vertices_text(file.points.size(), scene.junctions) + ", " + count_of(edges.size(), "edge");
  std::vector<std::string> notes =
      targets.write({file,
                     edges,
                     tree,
                     options.stretch,
                     options.title,
                     options.caption.empty() ? counts : options.caption,
                     "",
                     0,
                     {options.routes, options.kept == nullptr ? nullptr : &kept}},
                    scene, execution);
  set.commit();
  return notes;
}

void require_field(const PointField& field, std::size_t points) {
  const auto is_plain = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
  const double end =
      field.kind == PointField::Kind::point ? static_cast<double>(points) : max_vertices;
  const auto fits = [&](double value) {
    return field.is_length()
               ? value >= 0
               : value >= PointField::none && value < end && value == std::trunc(value);
  };
  if (field.name.empty() || !std::ranges::all_of(field.name, is_plain) ||
      field.values.size() != points || !std::ranges::all_of(field.values, fits)) {
    throw std::invalid_argument("the field " + quote(field.name) +
                                " needs a plain name, and a value of its kind for each point");
  }
}

}  // namespace

std::vector<std::string> write_network(const std::string& path, const Scene& scene,
                                       std::span<const Edge> edges, const WriteOptions& options) {
  return write_on(path, scene.file, scene, edges, options);
}

std::vector<std::string> write_network(const std::string& path, const PointFile& points,
                                       std::span<const Edge> edges, const WriteOptions& options) {
  return write_on(path, points, Scene(), edges, options);
}

std::vector<std::string> write_fields(const std::string& path, const PointFile& points,
                                      const PointFields& fields, const WriteOptions& options) {
  if (fields.empty()) throw std::invalid_argument("there is no field to write");
  for (const PointField& field : fields) require_field(field, points.points.size());
  OutputSet set({points.source}, options.execution);
  Targets targets(set, {path}, Targets::Content::fields);
  targets.prepare(points);
  std::vector<std::string> notes = targets.write(
      {points, fields, {}, {}, options.title, options.caption}, Scene(), 0, options.execution);
  set.commit();
  return notes;
}

}  // namespace geospanner::io
