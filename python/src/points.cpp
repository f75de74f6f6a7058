// The functions of points, with or without a map.
#include <array>
#include <variant>

#include "bindings.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/generate.hpp"
#include "geospanner/large_vector.hpp"
#include "geospanner/line_network.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/routed_spanner.hpp"

namespace geospanner::python {
namespace {

/// Each is its outer ring and then its holes.
using PolygonsIn = std::vector<std::vector<LineIn>>;

/// Points under straight lines or under routes. The libraries have most functions for both.
struct Ground {
  std::variant<PointSet, RoutedPoints> held;

  const PointSet& points() const {
    const auto* routed = std::get_if<RoutedPoints>(&held);
    return routed != nullptr ? routed->points() : std::get<PointSet>(held);
  }

  /// Runs work(points, execution).
  template <class Work>
  auto run_on(const How& how, const Work& work) const {
    return run(how, [&](const Execution& execution) {
      return std::visit([&](const auto& points) { return work(points, execution); }, held);
    });
  }
};

Ground straight(const TableIn& table, const std::string& metric) {
  using enum Metric;
  std::vector<double> values = large_vector<double>(table.size());
  values.assign(table.data(), table.data() + table.size());
  return {PointSet(table.shape(1), std::move(values),
                   named("metric", metric, {euclidean, manhattan, chebyshev, sphere}))};
}

std::vector<Polygon> to_polygons(const PolygonsIn& polygons) {
  std::vector<Polygon> converted;
  for (const std::vector<LineIn>& polygon : polygons) {
    const std::vector<Line> rings = to_lines(polygon);
    if (!rings.empty()) converted.push_back({rings[0], {rings.begin() + 1, rings.end()}});
  }
  return converted;
}

Ground on_map(const Ground& ground, const PolygonsIn& avoid, const PolygonsIn& within,
              const std::vector<LineIn>& along, double snap, const How& how) {
  const Map map{to_polygons(avoid), to_polygons(within), to_lines(along), snap};
  return {run(how, [&](const Execution& execution) {
    return RoutedPoints(ground.points(), map, execution);
  })};
}

SpannerOptions options_of(const nb::dict& given) {
  using enum Base;
  return {.stretch = nb::cast<double>(given["stretch"]),
          .base = named("base", nb::cast<std::string>(given["base"]),
                        {complete, delaunay, theta, yao, knn, gabriel, rng}),
          .cones = nb::cast<std::size_t>(given["cones"]),
          .prune = nb::cast<bool>(given["prune"]),
          .verify = nb::cast<bool>(given["verify"]),
          .max_length = nb::cast<double>(given["max_length"]),
          .neighbours = nb::cast<std::size_t>(given["neighbours"])};
}

nb::dict build(const Ground& ground, const nb::dict& given, std::optional<double> guarantee,
               const EdgesIn& keep, const How& how) {
  SpannerOptions options = options_of(given);
  if (guarantee) options = with_guarantee(ground.points(), options, *guarantee);
  options.keep = to_edges(keep);
  const Spanner spanner = ground.run_on(how, [&](const auto& points, const Execution& execution) {
    options.execution = execution;
    return build_spanner(points, options);
  });
  nb::dict found;
  found["edges"] = to_python(spanner.edges);
  found["kept"] = to_python(spanner.kept);
  found["mst"] = to_python(spanner.mst);
  found["stretch"] = options.stretch;
  found["cones"] = spanner.cones;
  found["base_edges"] = spanner.base_edges;
  found["tree_edges"] = spanner.tree_edges;
  found["guaranteed_stretch"] = nb::cast(spanner.guaranteed_stretch);
  found["connecting_length"] = spanner.connecting_length;
  found["assessment"] = to_python(spanner.assessment);
  return found;
}

/// The functions that give edges.
void bind_networks(nb::module_& module) {
  module.def("build_spanner", build);
  module.def("guaranteed_stretch", [](const Ground& ground, const nb::dict& given) {
    return guaranteed_stretch(ground.points(), options_of(given));
  });
  module.def("greedy_spanner", [](const Ground& ground, double stretch, double max_length,
                                  const How& how) {
    return to_python(ground.run_on(how, [&](const auto& points, const Execution& execution) {
      return greedy_spanner(points, {stretch, max_length, {}, execution});
    }));
  });
  module.def("prune_greedily", [](const Ground& ground, const EdgesIn& base, double stretch,
                                  double max_length, const How& how) {
    return to_python(run(how, [&, edges = to_edges(base)](const Execution& execution) {
      return prune_greedily(ground.points(), edges, {stretch, max_length, {}, execution});
    }));
  });
  module.def("minimum_spanning_tree", [](const Ground& ground, const How& how) {
    return to_python(ground.run_on(how, [](const auto& points, const Execution& execution) {
      return minimum_spanning_tree(points, execution);
    }));
  });
  const auto bind_base = [&](const char* name,
                             EdgeList (*base)(const PointSet&, const Execution&)) {
    module.def(name, [base](const Ground& ground, const How& how) {
      return to_python(
          run(how, [&](const Execution& execution) { return base(ground.points(), execution); }));
    });
  };
  const auto bind_counted = [&](const char* name,
                                EdgeList (*base)(const PointSet&, std::size_t, const Execution&)) {
    module.def(name, [base](const Ground& ground, std::size_t count, const How& how) {
      return to_python(run(how, [&](const Execution& execution) {
        return base(ground.points(), count, execution);
      }));
    });
  };
  bind_base("complete_graph", complete_graph);
  bind_base("delaunay_graph", delaunay_graph);
  bind_base("gabriel_graph", gabriel_graph);
  bind_base("relative_neighbourhood_graph", relative_neighbourhood_graph);
  bind_counted("theta_graph", theta_graph);
  bind_counted("yao_graph", yao_graph);
  bind_counted("knn_graph", knn_graph);
}

void bind_measures(nb::module_& module) {
  module.def("measure_edges", [](const Ground& ground, const EdgesIn& given, const How& how) {
    EdgeList edges = to_edges(given);
    ground.run_on(how, [&](const auto& points, const Execution& execution) {
      return measure_edges(points, edges, execution);
    });
    return to_python(edges);
  });
  module.def("measure_stretch", [](const Ground& ground, const EdgesIn& given, bool exhaustive,
                                   const How& how) {
    return to_python(ground.run_on(
        how, [&, edges = to_edges(given)](const auto& points, const Execution& execution) {
          return exhaustive ? measure_stretch_exhaustively(points, edges, execution)
                            : measure_stretch(points, edges, execution);
        }));
  });
  module.def("verify", [](const Ground& ground, const EdgesIn& given, const EdgesIn& keep,
                          std::optional<double> stretch, double max_length, bool greedy,
                          bool exhaustive, const How& how) {
    VerifyOptions options{stretch, origin_of(greedy), exhaustive, {}, max_length, to_edges(keep)};
    return to_python(ground.run_on(
        how, [&, edges = to_edges(given)](const auto& points, const Execution& execution) {
          options.execution = execution;
          return verify(points, edges, options);
        }));
  });
}

LineNetwork joined(const Ground& ground, const std::vector<LineIn>& given, double snap,
                   const How& how) {
  return run(how, [&, lines = to_lines(given)](const Execution& execution) {
    return join_lines(ground.points(), lines, snap, execution);
  });
}

/// Those of routes throw std::bad_variant_access without a map.
void bind_maps(nb::module_& module) {
  module.def("on_map", on_map);
  module.def("outside", [](const Ground& ground) {
    const auto outside = std::get<RoutedPoints>(ground.held).outside();
    return indices_of(std::vector(outside.begin(), outside.end()));
  });
  module.def("longest_link", [](const Ground& ground) {
    return std::get<RoutedPoints>(ground.held).longest_link();
  });
  module.def("routes", [](const Ground& ground, const EdgesIn& given, const How& how) {
    return to_python(run(how, [&, edges = to_edges(given)](const Execution& execution) {
      return std::get<RoutedPoints>(ground.held).routes(edges, execution);
    }));
  });
  module.def("distinct_length", [](const Ground& ground, const EdgesIn& given, const How& how) {
    return run(how, [&, edges = to_edges(given)](const Execution& execution) {
      return std::get<RoutedPoints>(ground.held).distinct_length(edges, execution);
    });
  });
  module.def("join_lines", [](const Ground& ground, const std::vector<LineIn>& lines, double snap,
                              const How& how) {
    const LineNetwork network = joined(ground, lines, snap, how);
    return nb::make_tuple(to_python(network.vertices), to_python(network.graph.edges),
                          to_python(network.courses), to_python(network.links));
  });
  module.def("measure_detour", [](const Ground& ground, const std::vector<LineIn>& lines,
                                  double snap, bool exhaustive, const How& how) {
    return to_python(
        run(how, [&, network = joined(ground, lines, snap, how)](const Execution& execution) {
          return exhaustive ? measure_detour_exhaustively(network, execution)
                            : measure_detour(network, execution);
        }));
  });
}

}  // namespace

void bind_points(nb::module_& module) {
  const nb::class_<Ground> ground_class(module, "Ground");
  module.def("straight", straight);
  module.def("generate_points",
             [](unsigned shape, std::size_t count, std::size_t dimension, std::uint64_t seed) {
               using enum Shape;
               const Shape chosen = std::array{uniform, clustered, grid, circle, sphere}.at(shape);
               return to_python(run({0, nb::none()}, [&](const Execution&) {
                 return generate_points(chosen, count, dimension, seed);
               }));
             });
  bind_networks(module);
  bind_measures(module);
  bind_maps(module);
}

}  // namespace geospanner::python
