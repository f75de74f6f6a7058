// The functions of graphs.
#include "bindings.hpp"
#include "geospanner/additive_spanner.hpp"
#include "geospanner/baswana_sen.hpp"
#include "geospanner/components.hpp"
#include "geospanner/distance_field.hpp"
#include "geospanner/distance_oracle.hpp"
#include "geospanner/greedy_graph_spanner.hpp"
#include "geospanner/spanner_among.hpp"
#include "geospanner/verify_graph.hpp"

namespace geospanner::python {
namespace {

/// The number of vertices, and the edges.
using GraphIn = std::pair<std::size_t, EdgesIn>;

/// Runs work(graph, execution).
template <class Work>
auto run_on_graph(const GraphIn& given, const How& how, const Work& work) {
  const Graph graph{given.first, to_edges(given.second)};
  return run(how, [&](const Execution& execution) { return work(graph, execution); });
}

/// The first three give the places of the kept edges.
void bind_spanners(nb::module_& module) {
  module.def("greedy_subgraph", [](const GraphIn& given, double stretch, const How& how) {
    return indices_of(run_on_graph(given, how, [&](const Graph& graph, const Execution& execution) {
      return greedy_spanner(graph, stretch, execution).kept;
    }));
  });
  module.def("baswana_sen_subgraph", [](const GraphIn& given, double stretch, std::uint64_t seed,
                                        const How& how) {
    return indices_of(run_on_graph(given, how, [&](const Graph& graph, const Execution& execution) {
      return baswana_sen_spanner(graph, stretch, {seed, execution}).kept;
    }));
  });
  module.def("additive_subgraph", [](const GraphIn& given, unsigned surplus, const How& how) {
    return indices_of(run_on_graph(given, how, [&](const Graph& graph, const Execution& execution) {
      return additive_spanner(graph, surplus, execution).kept;
    }));
  });
  module.def("greedy_spanner_among", [](const GraphIn& given, const VerticesIn& vertices,
                                        double stretch, const How& how) {
    return to_python(run_on_graph(
        given, how,
        [&, chosen = to_vertices(vertices)](const Graph& graph, const Execution& execution) {
          return greedy_spanner_among(graph, chosen, stretch, execution);
        }));
  });
  module.def("measure_stretch_among", [](const GraphIn& given, const VerticesIn& vertices,
                                         const EdgesIn& network, const How& how) {
    const std::vector<Vertex> chosen = to_vertices(vertices);
    return to_python(run_on_graph(
        given, how, [&, edges = to_edges(network)](const Graph& graph, const Execution& execution) {
          return measure_stretch_among(graph, chosen, edges, execution);
        }));
  });
  module.def("verify_graph", [](const GraphIn& given, const EdgesIn& spanner,
                                std::optional<double> stretch, std::optional<unsigned> surplus,
                                bool greedy, bool measure, bool exhaustive, const How& how) {
    return to_python(run_on_graph(
        given, how, [&, edges = to_edges(spanner)](const Graph& graph, const Execution& execution) {
          return verify(
              graph, edges,
              {stretch, surplus, origin_of(greedy), measure, exhaustive, execution, true});
        }));
  });
}

void bind_distances(nb::module_& module) {
  module.def("components", [](const GraphIn& given, const How& how) {
    return indices_of(run_on_graph(given, how, [](const Graph& graph, const Execution&) {
      return connected_components(graph.vertices, graph.edges).of;
    }));
  });
  module.def(
      "distance_field", [](const GraphIn& given, const VerticesIn& vertices, const How& how) {
        DistanceField field = run_on_graph(
            given, how,
            [sources = to_vertices(vertices)](const Graph& graph, const Execution& execution) {
              return distance_field(graph, sources, execution);
            });
        return nb::make_tuple(array_of(std::move(field.distance)), indices_of(field.source));
      });

  const nb::class_<DistanceOracle> oracle_class(module, "Oracle");
  module.def("oracle", [](const GraphIn& given, const How& how) {
    return run_on_graph(given, how, [](const Graph& graph, const Execution& execution) {
      return DistanceOracle(graph, {}, execution);
    });
  });
  module.def("shortest_routes", [](const DistanceOracle& oracle, const PairsIn& ends,
                                   const How& how) {
    std::vector<std::pair<Vertex, Vertex>> pairs(ends.shape(0));
    for (std::size_t i = 0; i < pairs.size(); ++i)
      pairs[i] = {to_vertex(ends(i, 0)), to_vertex(ends(i, 1))};
    nb::list found;
    for (const Route& route :
         run(how, [&](const Execution& execution) { return oracle.routes(pairs, execution); })) {
      found.append(nb::make_tuple(route.distance, route.path));
    }
    return found;
  });
}

}  // namespace

void bind_graphs(nb::module_& module) {
  bind_spanners(module);
  bind_distances(module);
}

}  // namespace geospanner::python
