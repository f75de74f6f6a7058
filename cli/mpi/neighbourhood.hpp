// One rank's share of a cloud, and its dealings with the ranks around it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "geospanner/greedy_share.hpp"
#include "mpi/ranks.hpp"
#include "mpi/survey.hpp"
#include "mpi/territory.hpp"

namespace geospanner::cli {

class Neighbourhood final : public Peers {
 public:
  /// Moves the points to their owners, and copies of them to the ranks within `reach`.
  Neighbourhood(SurveyPart part, double reach, Ranks& ranks);

  const Share& share() const { return share_; }

  WideEdge earliest(const WideEdge& place) override;
  std::vector<WideEdge> exchange(const std::vector<WideEdge>& pairs) override;

  /// How often pairs have been exchanged.
  std::uint64_t exchanges() const { return exchanges_; }

 private:
  /// Calls visit(rank) for each other rank that has an owned point as a guest.
  template <class Visit>
  void for_each_host(std::span<const double> point, const Visit& visit) const;

  void find_neighbours(const SurveyPart& own);
  void receive_guests(const SurveyPart& own);

  Ranks& ranks_;
  Metric metric_;
  double reach_;
  std::vector<std::pair<std::size_t, Territory>> neighbours_;
  Share share_;
  std::uint64_t exchanges_ = 0;
};

}  // namespace geospanner::cli
