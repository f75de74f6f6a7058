// geospanner::io: files, and its decisions about data in memory.
#include <nanobind/stl/tuple.h>

#include <algorithm>
#include <memory>
#include <tuple>

#include "bindings.hpp"
#include "clouds.hpp"
#include "geospanner/io/graphs.hpp"
#include "geospanner/io/networks.hpp"

namespace geospanner::python {
namespace {

using NumbersIn = ArrayIn<double, nb::ndim<1>>;
/// A name, the numbers or the texts, and whether they are integers.
using ColumnIn = std::tuple<std::string, NumbersIn, std::vector<std::string>, bool>;
/// A name, and values as text.
using AttributeIn = std::pair<std::string, std::vector<std::string>>;

std::string path_of(const nb::bytes& path) {
  return {path.c_str(), path.size()};
}

/// `find` takes two systems, and gives None if they are the same, a text if there is no way, or
/// else a function of an array and whether it is a ballpark. It outlives the result, which may be
/// copied and called without the GIL.
io::Converter converter_of(nb::handle find) {
  if (find.is_none()) return {};
  return [find](const std::string& from, const std::string& to) -> io::Conversion {
    const nb::gil_scoped_acquire gil;
    const nb::object found = find(from, to);
    if (found.is_none()) return {};
    if (nb::isinstance<nb::str>(found)) throw io::Error(nb::cast<std::string>(found));
    nb::object callable = found[0];
    const std::shared_ptr<PyObject> function(callable.release().ptr(), [](PyObject* object) {
      const nb::gil_scoped_acquire to_free;
      Py_DECREF(object);
    });
    const auto move = [function](std::span<Position> positions) {
      const nb::gil_scoped_acquire to_call;
      const std::vector<Line> as_one_line(1, Line(positions.begin(), positions.end()));
      const nb::object moved = nb::handle(function.get())(to_python(as_one_line)[0]);
      std::ranges::copy(to_lines({nb::cast<LineIn>(moved)})[0], positions.begin());
    };
    return {move, nb::cast<bool>(found[1])};
  };
}

/// The keywords of a reader. One that is absent leaves its option as it is.
class Keywords {
 public:
  explicit Keywords(const nb::dict& given) : given_(given) {}

  io::TextOptions text() const {
    io::TextOptions text;
    take("encoding", text.encoding).take("separator", text.separator).take("decimal", text.decimal);
    take("header", text.header).take("quotes", text.quotes);
    return text;
  }

  io::PointReadOptions of_points() const {
    io::PointReadOptions options{.metric = metric(), .text = text()};
    take("format", options.format).take("columns", options.columns).take("dims", options.dims);
    take("id", options.id).take("layer", options.layer).take("classes", options.classes);
    take("crs", options.crs)
        .take("skip_invalid", options.skip_invalid)
        .take("z_scale", options.z_scale);
    if (given_.contains("converter")) options.converter = converter_of(given_["converter"]);
    return options;
  }

  io::GraphReadOptions of_graph() const {
    io::GraphReadOptions options{.text = text(), .metric = metric()};
    take("format", options.format)
        .take("columns", options.columns)
        .take("unweighted", options.unweighted);
    take("weight", options.weight)
        .take("snap", options.snap)
        .take("crs", options.crs)
        .take("layer", options.layer);
    return options;
  }

  template <class Value>
  const Keywords& take(const char* name, Value& value) const {
    if (given_.contains(name)) value = nb::cast<Value>(given_[name]);
    return *this;
  }

 private:
  std::optional<Metric> metric() const {
    if (!given_.contains("metric")) return std::nullopt;
    return metric_named(nb::cast<std::string>(given_["metric"]));
  }

  const nb::dict& given_;
};

/// Runs read(options).
template <class Read>
nb::object cloud_from(const nb::dict& keywords, const How& how, const Read& read) {
  io::PointReadOptions options = Keywords(keywords).of_points();
  return to_python(run(how, [&](const Execution& execution) {
    options.execution = execution;
    return read(options);
  }));
}

void bind_clouds(nb::module_& module) {
  module.def("read_points",
             [](const std::vector<nb::bytes>& given, const nb::dict& keywords, const How& how) {
               std::vector<std::string> paths(given.size());
               std::ranges::transform(given, paths.begin(), path_of);
               return cloud_from(keywords, how, [&](const auto& options) {
                 return io::read_tiles(paths, options);
               });
             });
  module.def("points_of_array", [](const TableIn& rows, const nb::dict& keywords, const How& how) {
    return cloud_from(keywords, how, [&](const auto& options) {
      return io::points_of(rows.shape(1), to_values(rows), options);
    });
  });
  module.def("points_of_layer", [](const TableIn& xyz, const std::string& crs,
                                   const nb::dict& keywords, const How& how) {
    return cloud_from(keywords, how, [&](const auto& options) {
      return io::points_of_layer(to_values(xyz), crs, options);
    });
  });
  module.def("points_of_table", [](std::vector<ColumnIn> columns, bool all_if_in_doubt,
                                   const nb::dict& keywords, const How& how) {
    io::Table table{{}, all_if_in_doubt};
    for (auto& [name, numbers, texts, integers] : columns) {
      table.columns.push_back(
          {name, {numbers.data(), numbers.data() + numbers.size()}, std::move(texts), integers});
    }
    return cloud_from(keywords, how,
                      [&](const auto& options) { return io::points_of(table, options); });
  });
}

io::ShapeKind kind_of(bool lines) {
  return lines ? io::ShapeKind::lines : io::ShapeKind::polygons;
}

nb::object shapes_to_python(const io::Shapes& shapes) {
  return nb::make_tuple(to_python(shapes.lines), to_python(shapes.polygons), text_of(shapes.crs),
                        to_python(shapes.notes));
}

io::Shapes to_shapes(const nb::dict& layer, bool wants_lines) {
  io::Shapes shapes{to_lines(nb::cast<std::vector<LineIn>>(layer["lines"])),
                    to_polygons(nb::cast<PolygonsIn>(layer["polygons"]))};
  Keywords(layer)
      .take("crs", shapes.crs)
      .take("name", shapes.name)
      .take("points", shapes.points)
      .take("blanks", shapes.blanks);
  io::keep_only(kind_of(wants_lines), shapes);
  return shapes;
}

void bind_layers(nb::module_& module) {
  module.def("has_gis_module", io::has_gis_module);
  module.def("read_shapes", [](const nb::bytes& given, bool lines, const nb::dict& keywords,
                               const How& how) {
    io::ShapeReadOptions options;
    Keywords(keywords)
        .take("encoding", options.encoding)
        .take("format", options.format)
        .take("layer", options.layer);
    return shapes_to_python(run(how, [&, path = path_of(given)](const Execution& execution) {
      options.execution = execution;
      return io::read_shapes(path, kind_of(lines), options);
    }));
  });
  module.def("no_points_for", [](const std::string& crs, const nb::dict& keywords) {
    io::Shapes lines{.crs = crs};
    io::PointFile none = io::no_points_for(lines, Keywords(keywords).of_points());
    none.notes = lines.notes;
    return to_python(none);
  });
  module.def("place_map", [](const io::Scene& scene, const std::vector<nb::dict>& avoid,
                             const std::vector<nb::dict>& within,
                             const std::vector<nb::dict>& along,
                             const std::optional<nb::callable>& converter) {
    io::MapLayers layers;
    for (const nb::dict& layer : avoid) layers.avoid.push_back(to_shapes(layer, false));
    for (const nb::dict& layer : within) layers.within.push_back(to_shapes(layer, false));
    for (const nb::dict& layer : along) layers.along.push_back(to_shapes(layer, true));
    const Map map =
        io::place_map(layers, scene.file, converter ? converter_of(*converter) : io::Converter());
    std::vector<std::string> notes;
    for (const auto* of_use : {&layers.within, &layers.avoid, &layers.along}) {
      for (const io::Shapes& shapes : *of_use)
        notes.insert(notes.end(), shapes.notes.begin(), shapes.notes.end());
    }
    return nb::make_tuple(to_python(map.avoid), to_python(map.within), to_python(map.along),
                          to_python(notes));
  });
  module.def("notes_of", [](const io::Scene& scene) { return to_python(scene.notes); });
  module.def("linestrings",
             [](const io::Scene& scene, const EdgesIn& edges, const std::vector<LineIn>& routes) {
               std::vector<double> xyz;
               std::vector<std::int64_t> part_sizes;
               std::vector<std::int64_t> part_counts;
               for (const auto& parts :
                    io::linestrings_of(scene.file, to_edges(edges, scene.file), to_lines(routes))) {
                 part_counts.push_back(std::ssize(parts));
                 for (const io::Linestring& part : parts) {
                   part_sizes.push_back(std::ssize(part));
                   for (const auto& place : part) xyz.insert(xyz.end(), place.begin(), place.end());
                 }
               }
               return nb::make_tuple(array_of(std::move(xyz), 3), array_of(std::move(part_sizes)),
                                     array_of(std::move(part_counts)));
             });
}

nb::object names_to_python(const io::VertexNames& names) {
  nb::list list;
  for (Vertex v = 0; v < names.size(); ++v)
    list.append(names.are_numbers() ? nb::cast(names.number(v)) : text_of(names[v]));
  return list;
}

void bind_graph_files(nb::module_& module) {
  module.def("read_graph", [](const nb::bytes& given, const nb::dict& keywords, const How& how) {
    io::GraphReadOptions options = Keywords(keywords).of_graph();
    const io::GraphFile file = run(how, [&, path = path_of(given)](const Execution& execution) {
      options.execution = execution;
      return io::read_graph(path, options);
    });
    if (!file.scene)
      return nb::make_tuple(names_to_python(file.names), to_python(file.graph.edges),
                            to_python(file.notes), nb::none());
    return nb::make_tuple(nb::none(), nb::none(), to_python(file.scene->layers[0].notes),
                          lines_to_python(*file.scene));
  });
  module.def("choose_weight", [](const std::vector<AttributeIn>& given, std::size_t edges) {
    std::vector<io::EdgeAttribute> attributes;
    attributes.reserve(given.size());
    for (const auto& [name, values] : given) attributes.push_back({name, values});
    return io::choose_weight_key(attributes, edges, {}, "the graph");
  });
  module.def("write_graph", [](const nb::bytes& given, const VerticesIn& numbers,
                               const std::vector<std::string>& labels, const EdgesIn& list,
                               const How& how) {
    const io::VertexNames names =
        labels.empty()
            ? io::VertexNames::numbered({numbers.data(), numbers.data() + numbers.size()})
            : io::VertexNames::named(labels);
    return to_python(
        run(how, [&, path = path_of(given), edges = to_edges(list)](const Execution& execution) {
          return io::write_graph(path, names, edges, execution);
        }));
  });
}

void bind_network_files(nb::module_& module) {
  module.def("read_edges", [](const nb::bytes& given, const io::Scene& scene,
                              const std::vector<std::string>& ids, const nb::dict& keywords,
                              const How& how) {
    io::EdgeReadOptions options{.text = Keywords(keywords).text()};
    Keywords(keywords).take("one_based", options.one_based).take("snap", options.snap);
    io::Scene named = scene;
    named.file.ids = ids;
    const io::NetworkFile network =
        run(how, [&, path = path_of(given)](const Execution& execution) {
          options.execution = execution;
          return io::read_edges(path, std::move(named), options);
        });
    const io::PointFile& file = network.file;
    if (network.lines)
      return nb::make_tuple(nb::none(), nb::none(), nb::none(),
                            to_python(network.layers.back().notes), lines_to_python(network));
    const bool has_more_points = file.points.size() > scene.file.points.size();
    return nb::make_tuple(has_more_points ? to_python(file) : nb::none(),
                          to_python(network.edges, file), to_python(network.kept, file),
                          to_python(network.notes), nb::none());
  });
  module.def("write_network",
             [](const nb::bytes& given, const io::Scene& scene, const std::vector<std::string>& ids,
                std::size_t junctions, const EdgesIn& list, const std::optional<EdgesIn>& kept_list,
                const std::vector<LineIn>& ways, const std::string& title, const How& how) {
               io::Scene named = scene;
               named.file.ids = ids;
               named.junctions = junctions;
               const EdgeList edges = to_edges(list, scene.file);
               const EdgeList kept = kept_list ? to_edges(*kept_list, scene.file) : EdgeList();
               return to_python(run(how, [&, path = path_of(given),
                                          routes = to_lines(ways)](const Execution& execution) {
                 return io::write_network(path, named, edges,
                                          {.kept = kept_list ? &kept : nullptr,
                                           .title = title,
                                           .routes = routes,
                                           .execution = execution});
               }));
             });
}

}  // namespace

void bind_files(nb::module_& module) {
  bind_clouds(module);
  bind_layers(module);
  bind_graph_files(module);
  bind_network_files(module);
}

}  // namespace geospanner::python
