// The functions of points, with or without a map.
#include <array>

#include "bindings.hpp"
#include "clouds.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/budget.hpp"
#include "geospanner/generate.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/routed_spanner.hpp"

namespace geospanner::python {
namespace {

using io::Scene;

/// Runs work(points, execution), on a PointSet or on RoutedPoints.
template <class Work>
auto run_on(const Scene& scene, const How& how, const Work& work) {
  return run(how, [&](const Execution& execution) {
    return scene.with_points([&](const auto& points) { return work(points, execution); });
  });
}

/// The same, with the result in Python's numbers.
template <class Work>
nb::object result_on(const Scene& scene, const How& how, const Work& work) {
  return to_python(run_on(scene, how, work), scene.file);
}

/// The same for work(execution).
template <class Work>
nb::object result_of(const Scene& scene, const How& how, const Work& work) {
  return to_python(run(how, work), scene.file);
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

nb::dict build(const Scene& scene, const nb::dict& given, std::optional<double> guarantee,
               const EdgesIn& keep, const How& how) {
  SpannerOptions options = options_of(given);
  if (guarantee) options = with_guarantee(scene.file.points, options, *guarantee);
  options.keep = to_edges(keep, scene.file);
  Spanner spanner = run_on(scene, how, [&](const auto& points, const Execution& execution) {
    options.execution = execution;
    return build_spanner(points, options);
  });
  nb::dict found;
  found["edges"] = to_python(std::move(spanner.edges), scene.file);
  found["kept"] = to_python(std::move(spanner.kept), scene.file);
  found["mst"] = to_python(std::move(spanner.mst), scene.file);
  found["stretch"] = options.stretch;
  found["cones"] = spanner.cones;
  found["base_edges"] = spanner.base_edges;
  found["tree_edges"] = spanner.tree_edges;
  found["guaranteed_stretch"] = nb::cast(spanner.guaranteed_stretch);
  found["connecting_length"] = spanner.connecting_length;
  found["assessment"] = to_python(spanner.assessment, scene.file);
  return found;
}

/// The stretch, and a tuple for each trial.
nb::tuple choice_to_python(const BudgetChoice& choice) {
  nb::list trials;
  for (const auto& [stretch, edges, weight] : choice.trials) {
    trials.append(nb::make_tuple(stretch, edges, weight));
  }
  return nb::make_tuple(choice.stretch, trials);
}

void bind_budgets(nb::module_& module) {
  module.def("stretch_for_budget", [](const Scene& scene, const nb::dict& given, double budget,
                                      const EdgesIn& keep, const How& how) {
    SpannerOptions options = options_of(given);
    options.keep = to_edges(keep, scene.file);
    return choice_to_python(run_on(scene, how, [&](const auto& points, const Execution& execution) {
      options.execution = execution;
      return stretch_for_budget(points, budget, options);
    }));
  });
  using LengthsAt = nb::typed<nb::callable, nb::typed<nb::list, double>(double)>;
  module.def("stretch_for_lengths", [](const LengthsAt& lengths_at, double budget) {
    const auto edges_at = [&](double stretch) {
      EdgeList edges;
      for (const nb::handle length : lengths_at(stretch)) {
        edges.push_back({0, 0, nb::cast<double>(length)});
      }
      return edges;
    };
    return choice_to_python(stretch_for_budget(edges_at, budget));
  });
}

/// The functions that give edges.
void bind_networks(nb::module_& module) {
  module.def("build_spanner", build);
  module.def("guaranteed_stretch", [](const Scene& scene, const nb::dict& given) {
    return guaranteed_stretch(scene.file.points, options_of(given));
  });
  module.def("greedy_spanner",
             [](const Scene& scene, double stretch, double max_length, const How& how) {
               return result_on(scene, how, [&](const auto& points, const Execution& execution) {
                 return greedy_spanner(points, {stretch, max_length, {}, execution});
               });
             });
  module.def("prune_greedily", [](const Scene& scene, const EdgesIn& base, double stretch,
                                  double max_length, const How& how) {
    return result_of(
        scene, how, [&, edges = to_edges(base, scene.file)](const Execution& execution) {
          return prune_greedily(scene.file.points, edges, {stretch, max_length, {}, execution});
        });
  });
  module.def("minimum_spanning_tree", [](const Scene& scene, const How& how) {
    return result_on(scene, how, [](const auto& points, const Execution& execution) {
      return minimum_spanning_tree(points, execution);
    });
  });
  const auto bind_base = [&](const char* name,
                             EdgeList (*base)(const PointSet&, const Execution&)) {
    module.def(name, [base](const Scene& scene, const How& how) {
      return result_of(scene, how, [&](const Execution& execution) {
        return base(scene.file.points, execution);
      });
    });
  };
  // No count stands for the default of build_spanner.
  const auto bind_counted = [&](const char* name, Base kind,
                                EdgeList (*base)(const PointSet&, std::size_t, const Execution&)) {
    module.def(name,
               [kind, base](const Scene& scene, std::optional<std::size_t> count, const How& how) {
                 const PointSet& points = scene.file.points;
                 return result_of(scene, how, [&](const Execution& execution) {
                   return base(points, count ? *count : default_cones(points, kind), execution);
                 });
               });
  };
  bind_base("complete_graph", complete_graph);
  bind_base("delaunay_graph", delaunay_graph);
  bind_base("gabriel_graph", gabriel_graph);
  bind_base("relative_neighbourhood_graph", relative_neighbourhood_graph);
  bind_counted("theta_graph", Base::theta, theta_graph);
  bind_counted("yao_graph", Base::yao, yao_graph);
  bind_counted("knn_graph", Base::knn, knn_graph);
}

void bind_measures(nb::module_& module) {
  module.def("measure_edges", [](const Scene& scene, const EdgesIn& given, const How& how) {
    EdgeList edges = to_edges(given, scene.file);
    return result_on(scene, how, [&](const auto& points, const Execution& execution) {
      measure_edges(points, edges, execution);
      return std::move(edges);
    });
  });
  module.def("measure_stretch", [](const Scene& scene, const EdgesIn& given, const EdgesIn& keep,
                                   bool exhaustive, const How& how) {
    StretchOptions options{.keep = to_edges(keep, scene.file), .exhaustive = exhaustive};
    return result_on(
        scene, how,
        [&, edges = to_edges(given, scene.file)](const auto& points, const Execution& execution) {
          options.execution = execution;
          return measure_stretch(points, edges, options);
        });
  });
  module.def("verify", [](const Scene& scene, const EdgesIn& given, const EdgesIn& keep,
                          std::optional<double> stretch, double max_length, bool greedy,
                          bool exhaustive, const How& how) {
    const EdgeList kept = to_edges(keep, scene.file);
    return result_on(
        scene, how,
        [&, edges = to_edges(given, scene.file)](const auto& points, const Execution& execution) {
          return verify(points, edges,
                        {stretch, origin_of(greedy), exhaustive, execution, max_length, kept});
        });
  });
}

Scene joined(const Scene& scene, const std::vector<LineIn>& given, double snap, const How& how) {
  return run(how, [&, lines = io::Shapes{to_lines(given)}](const Execution& execution) {
    return io::scene_of_lines(scene.file, lines, snap, execution);
  });
}

/// Those of routes throw std::bad_optional_access without a map.
void bind_maps(nb::module_& module) {
  module.def("on_map", [](const Scene& scene, const PolygonsIn& avoid, const PolygonsIn& within,
                          const std::vector<LineIn>& along, double snap, const How& how) {
    Map map{to_polygons(avoid), to_polygons(within), to_lines(along), snap};
    return run(how, [&](const Execution& execution) {
      return io::scene_on(scene.file, std::move(map), execution);
    });
  });
  module.def("outside", [](const Scene& scene) {
    std::vector<Vertex> numbers;
    for (const Vertex v : scene.routed.value().outside())
      numbers.push_back(scene.file.number_of(v));
    return indices_of(numbers);
  });
  module.def("longest_link",
             [](const Scene& scene) { return scene.routed.value().longest_link(); });
  module.def("routes", [](const Scene& scene, const EdgesIn& given, const How& how) {
    return to_python(run(how, [&, edges = to_edges(given, scene.file)](const Execution& execution) {
      return scene.routed.value().routes(edges, execution);
    }));
  });
  module.def("distinct_length", [](const Scene& scene, const EdgesIn& given, const How& how) {
    return run(how, [&, edges = to_edges(given, scene.file)](const Execution& execution) {
      return scene.routed.value().distinct_length(edges, execution);
    });
  });
  module.def("join_lines",
             [](const Scene& scene, const std::vector<LineIn>& lines, double snap, const How& how) {
               return lines_to_python(joined(scene, lines, snap, how));
             });
  module.def("measure_detour", [](const Scene& scene, const std::vector<LineIn>& lines, double snap,
                                  bool exhaustive, const How& how) {
    const Scene network = joined(scene, lines, snap, how);
    return result_of(network, how, [&](const Execution& execution) {
      return exhaustive ? measure_detour_exhaustively(network.lines.value(), execution)
                        : measure_detour(network.lines.value(), execution);
    });
  });
}

}  // namespace

void bind_points(nb::module_& module) {
  const nb::class_<Scene> scene_class(module, "Scene");
  module.def("straight", [](const TableIn& rows, const nb::dict& facts) {
    return Scene{to_point_file(rows, facts)};
  });
  module.def("generate_points",
             [](unsigned shape, std::size_t count, std::size_t dimension, std::uint64_t seed) {
               using enum Shape;
               const Shape chosen = std::array{uniform, clustered, grid, circle, sphere}.at(shape);
               return to_python(run({0, nb::none()}, [&](const Execution&) {
                 return generate_points(chosen, count, dimension, seed);
               }));
             });
  bind_networks(module);
  bind_budgets(module);
  bind_measures(module);
  bind_maps(module);
}

}  // namespace geospanner::python
