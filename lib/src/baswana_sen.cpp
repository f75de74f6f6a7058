// Every vertex starts as a cluster. In each of k - 1 rounds a random share n^(-1/k) of the clusters
// survives. Any other vertex joins a survivor by its shortest edge to one, and keeps one edge to
// each cluster that is nearer than that. At the end it keeps one edge to each neighbouring cluster.
//
// An edge is open while its ends are in different clusters and it is no shorter than the edges by
// which they joined. After round i, each end of an open edge reaches its centre by at most i kept
// edges, none longer than that edge; so an edge that closes has a detour of at most 2k - 1 of them.
//
// The paper also closes the longer edges to a nearer cluster. Leaving them open changes no bound,
// and lets either end tell from the two Memberships alone whether an edge is open: threads and
// processes then share nothing else.
#include "geospanner/baswana_sen.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <utility>
#include <vector>

#include "adjacency.hpp"
#include "buffer.hpp"
#include "dijkstra.hpp"
#include "geospanner/baswana_sen_share.hpp"
#include "geospanner/large_vector.hpp"
#include "hash.hpp"
#include "parallel.hpp"
#include "per_thread.hpp"
#include "progress_meter.hpp"
#include "simple_graph.hpp"
#include "sort_edges.hpp"
#include "validate.hpp"

namespace geospanner {
namespace {

using detail::Buffer;
using detail::infinity;

struct Membership {
  /// The length of the edge by which the vertex last joined; infinite once it has no cluster.
  double reach;
  Vertex centre;
  /// Whether that cluster survives the coming round.
  std::uint32_t survives;
};

/// An owned vertex's part of the arcs: first those it has kept, then those that may be open.
struct Row {
  std::uint32_t begin;
  std::uint32_t open;
  std::uint32_t end;
};

/// A copy of one row's open arcs, each with the cluster that it leads to.
class OpenArcs {
 public:
  void clear() { arcs_.clear(); }
  void add(const Edge& arc, Vertex centre) { arcs_.push_back({arc, centre}); }

  /// Writes the shortest arc to each cluster that has one below `reach`, and returns the end.
  Edge* write_nearest(double reach, Edge* out) {
    table_.reset(arcs_.size());
    centres_.clear();
    for (const Entry& entry : arcs_) {
      if (entry.arc.length >= reach) continue;
      std::uint32_t& place =
          table_.slot(entry.centre, [&](std::uint32_t i) { return centres_[i] == entry.centre; });
      if (place == detail::PlaceTable::vacant) {
        place = static_cast<std::uint32_t>(centres_.size());
        centres_.push_back(entry.centre);
        out[place] = entry.arc;
      }
      out[place] = std::min(out[place], entry.arc);
    }
    return out + centres_.size();
  }

  /// Writes the arcs that stay open for a vertex with that membership, and returns the end.
  Edge* write_open(const Membership& own, Edge* out) const {
    for (const Entry& entry : arcs_) {
      if (entry.arc.length >= own.reach && entry.centre != own.centre) *out++ = entry.arc;
    }
    return out;
  }

 private:
  struct Entry {
    Edge arc;
    Vertex centre;
  };
  std::vector<Entry> arcs_;
  std::vector<Vertex> centres_;
  detail::PlaceTable table_;
};

class Clustering {
 public:
  Clustering(GraphShare share, unsigned levels, const BaswanaSenOptions& options)
      : share_(std::move(share)),
        levels_(levels),
        seed_(detail::scramble(options.seed)),
        survival_(std::pow(static_cast<double>(share_.vertices), -1.0 / levels)),
        rows_(share_.last - share_.first),
        members_(share_.vertices),
        meter_(options.execution, "baswana-sen") {
    std::uint32_t end = 0;
    for (Vertex v = share_.first; v < share_.last; ++v) {
      const std::uint32_t begin = end;
      while (end < share_.arcs.size() && share_.arcs[end].u == v) ++end;
      rows_[v - share_.first] = {begin, begin, end};
    }
    if (end != share_.arcs.size()) {
      throw std::invalid_argument("a share's arcs must leave owned vertices, in ascending order");
    }
    for (Vertex v = 0; v < share_.vertices; ++v) members_[v] = member_of(v, 0, 1);
  }

  /// The kept arcs. The memory of all arcs is still theirs.
  EdgeList run(const Exchange& exchange) && {
    each_row(0, [&](Vertex, Row& row, OpenArcs& open) { drop_parallel_arcs(row, open); });
    Buffer<Membership> next(rows_.size());
    for (unsigned round = 1; round < levels_; ++round) {
      each_row(round, [&](Vertex v, Row& row, OpenArcs& open) {
        next[v - share_.first] = rejoin(v, row, open, round);
      });
      std::ranges::copy(next, members_.begin() + share_.first);
      exchange(std::as_writable_bytes(std::span(members_)));
    }
    each_row(levels_, [&](Vertex v, Row& row, OpenArcs& open) { link_clusters(v, row, open); });

    std::size_t count = 0;
    for (const Row& row : rows_) {
      for (std::uint32_t i = row.begin; i < row.open; ++i) share_.arcs[count++] = share_.arcs[i];
    }
    share_.arcs.resize(count);
    return std::move(share_.arcs);
  }

 private:
  /// A cluster's fate in a round is a hash, so every process knows it without being told.
  Membership member_of(Vertex centre, double reach, std::uint64_t round) const {
    const std::uint64_t draw = detail::scramble(seed_ + (round << 32 | centre));
    return {reach, centre, static_cast<double>(draw >> 11) * 0x1p-53 < survival_};
  }

  template <class Body>
  void each_row(unsigned step, const Body& body) {
    detail::parallel_ranges(rows_.size(), 256, [&](std::size_t begin, std::size_t end) {
      meter_.report(step / (levels_ + 1.0));
      OpenArcs& open = scratch_.local();
      for (std::size_t i = begin; i < end; ++i) {
        open.clear();
        body(static_cast<Vertex>(share_.first + i), rows_[i], open);
      }
    });
  }

  std::span<Edge> candidates(const Row& row) { return {at(row.open), at(row.end)}; }
  Edge* at(std::uint32_t place) { return share_.arcs.data() + place; }
  std::uint32_t place_of(const Edge* arc) const {
    return static_cast<std::uint32_t>(arc - share_.arcs.data());
  }

  /// The rows hold no arc below their own vertex's reach, so only the far end is in question.
  static bool is_open(const Edge& arc, const Membership& own, const Membership& far) {
    return arc.length >= far.reach && far.centre != own.centre;
  }

  void drop_parallel_arcs(Row& row, OpenArcs& open) {
    for (const Edge& arc : candidates(row)) open.add(arc, arc.v);
    row.end = place_of(open.write_nearest(infinity, at(row.open)));
  }

  Membership rejoin(Vertex v, Row& row, OpenArcs& open, unsigned round) {
    const Membership own = members_[v];
    if (own.survives) return member_of(own.centre, own.reach, round + 1);

    Edge join{v, v, infinity};
    for (const Edge& arc : candidates(row)) {
      const Membership& far = members_[arc.v];
      if (!is_open(arc, own, far)) continue;
      open.add(arc, far.centre);
      if (far.survives && arc < join) join = arc;
    }
    Edge* kept_end = open.write_nearest(join.length, at(row.open));
    Membership joined{infinity, detail::no_vertex, 0};
    if (join.length != infinity) {
      *kept_end++ = join;
      joined = member_of(members_[join.v].centre, join.length, round + 1);
    }
    row.open = place_of(kept_end);
    row.end = place_of(open.write_open(joined, kept_end));
    return joined;
  }

  /// One end of an open edge is enough to span it: the one with the lower centre.
  void link_clusters(Vertex v, Row& row, OpenArcs& open) {
    const Membership own = members_[v];
    for (const Edge& arc : candidates(row)) {
      const Membership& far = members_[arc.v];
      if (is_open(arc, own, far) && own.centre < far.centre) open.add(arc, far.centre);
    }
    row.open = place_of(open.write_nearest(infinity, at(row.open)));
  }

  GraphShare share_;
  unsigned levels_;
  std::uint64_t seed_;
  double survival_;
  Buffer<Row> rows_;
  Buffer<Membership> members_;
  detail::PerThread<OpenArcs> scratch_;
  detail::ProgressMeter meter_;
};

GraphShare whole_share(const Graph& graph) {
  Buffer<std::uint32_t> ends(graph.vertices, 0);
  for (const Edge& edge : graph.edges) {
    ++ends[edge.u];
    ++ends[edge.v];
  }
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  EdgeList arcs = large_vector<Edge>(2 * graph.edges.size());
  arcs.resize(2 * graph.edges.size());
  for (const Edge& edge : graph.edges) {
    arcs[--ends[edge.u]] = edge;
    arcs[--ends[edge.v]] = {edge.v, edge.u, edge.length};
  }
  return {graph.vertices, 0, static_cast<Vertex>(graph.vertices), std::move(arcs)};
}

EdgeList kept_edges(GraphShare share, unsigned levels, const Exchange& exchange,
                    const BaswanaSenOptions& options) {
  EdgeList edges = Clustering(std::move(share), levels, options).run(exchange);
  for (Edge& edge : edges) edge = make_edge(edge.u, edge.v, edge.length);
  detail::sort_edges(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

}  // namespace

unsigned baswana_sen_levels(double stretch) {
  detail::require_stretch(stretch);
  return (static_cast<unsigned>(std::min(stretch, 127.0)) + 1) / 2;
}

Subgraph baswana_sen_spanner(const Graph& graph, double stretch, const BaswanaSenOptions& options) {
  const unsigned levels = baswana_sen_levels(stretch);
  detail::require_graph(graph);
  return detail::with_threads(options.execution, [&] {
    EdgeList edges = kept_edges(
        whole_share(graph), levels, [](std::span<std::byte>) {}, options);
    if (edges.size() < edges.capacity() / 4) edges.shrink_to_fit();
    return detail::locate(graph, std::move(edges));
  });
}

EdgeList baswana_sen_share(GraphShare share, double stretch, const Exchange& exchange,
                           const BaswanaSenOptions& options) {
  const unsigned levels = baswana_sen_levels(stretch);
  detail::require_graph(share.vertices, share.arcs);
  if (share.first > share.last || share.last > share.vertices) {
    throw std::invalid_argument("a share's range must lie within the vertices");
  }
  return detail::with_threads(
      options.execution, [&] { return kept_edges(std::move(share), levels, exchange, options); });
}

}  // namespace geospanner
