// What 0.2.0 added to the headers of lib/; see released_test.cpp. Change nothing in it.
#include <gtest/gtest.h>

#include <limits>
#include <span>
#include <vector>

#include "geospanner/components.hpp"
#include "geospanner/distance_field.hpp"
#include "geospanner/large_vector.hpp"
#include "geospanner/spanner_among.hpp"
#include "support/released.hpp"

namespace geospanner::test::released_0_2 {
namespace {

using Edges = std::span<const Edge>;
using Chosen = std::span<const Vertex>;
using How = const Execution&;

static_assert(no_source == 4'294'967'295);
static_assert(has_signature<Components(std::size_t, Edges)>(connected_components));
static_assert(has_signature<DistanceField(const Graph&, Chosen, How)>(distance_field));
static_assert(has_signature<void(void*, std::size_t)>(advise_huge_pages));
static_assert(has_signature<std::vector<int>(std::size_t)>(large_vector<int>));
static_assert(has_signature<EdgeList(const Graph&, Chosen, double, How)>(greedy_spanner_among));
static_assert(has_signature<Stretch(const Graph&, Chosen, Edges, How)>(measure_stretch_among));

TEST(ReleasedGraphLibrary02, GivesTheSameResultsInTheSameFields) {
  const Graph graph{4, {{0, 1, 1}, {1, 2, 2}}};
  const std::vector<Vertex> chosen{2, 0};
  const Components parts{2, {0, 0, 0, 1}};
  EXPECT_EQ(connected_components(4, graph.edges).count, parts.count);
  EXPECT_EQ(connected_components(4, graph.edges).of, parts.of);
  const DistanceField field{{0, 1, 0, std::numeric_limits<double>::infinity()},
                            {0, 0, 2, no_source}};
  EXPECT_EQ(distance_field(graph, chosen).distance, field.distance);
  EXPECT_EQ(distance_field(graph, chosen).source, field.source);
  const EdgeList among = greedy_spanner_among(graph, chosen, 2);
  EXPECT_EQ(among, (EdgeList{{0, 1, 3}}));
  EXPECT_EQ(measure_stretch_among(graph, chosen, among).value, 1);
}

}  // namespace
}  // namespace geospanner::test::released_0_2
