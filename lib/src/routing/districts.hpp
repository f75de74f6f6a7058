// Tight groups of sites, which a search for far longer pairs can pass in one step.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "routing/seated_graph.hpp"

namespace geospanner::detail::routing {

/// A *district* is a group of sites that only much longer shortcuts join to others. Ways through it
/// by its centre are a little longer than the best, and spare a search all its other sites.
class Districts {
 public:
  struct Member {
    /// A site; no_vertex for one that is in no district.
    Vertex centre = no_vertex;
    /// By shortcuts, from the centre.
    double offset = 0;
  };

  Districts() = default;
  /// Finds those that are small beside `scale`.
  Districts(const SeatedGraph& seated, const Adjacency& shortcuts, double scale);

  /// How many are in a district.
  std::size_t sites() const { return sites_; }

  /// Also of no_vertex.
  Member member(Vertex site) const { return site < members_.size() ? members_[site] : Member{}; }

  /// The best ways from a centre to the vertices of the seated graph that are next to its district.
  std::span<const Arc> exits(Vertex centre) const {
    return std::span(exits_).subspan(ranges_[centre].begin, ranges_[centre].size);
  }

 private:
  struct Range {
    std::size_t begin = 0;
    std::size_t size = 0;
  };

  void add_groups(const SeatedGraph& seated, const Adjacency& shortcuts, double longest_step,
                  double radius);
  void add_exits(const SeatedGraph& seated, const Adjacency& shortcuts,
                 std::span<const Vertex> sites);

  /// Both are empty if there is no district.
  std::vector<Member> members_;
  std::vector<Range> ranges_;
  std::vector<Arc> exits_;
  std::size_t sites_ = 0;
};

}  // namespace geospanner::detail::routing
