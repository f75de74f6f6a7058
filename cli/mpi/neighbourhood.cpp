#include "mpi/neighbourhood.hpp"

#include <algorithm>
#include <numeric>

#include "geospanner/io/error.hpp"
#include "geospanner/large_vector.hpp"
#include "mpi/bisection.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

void require_room_for(std::size_t points) {
  if (points <= max_vertices) return;
  throw Error("a rank would hold " + count_of(points, "point") +
              "; use more ranks, or a smaller --max-length or -t");
}

/// Sends the points parcels[r] of `part` to rank r, and returns those that come, rank after rank.
SurveyPart send_points(const SurveyPart& part,
                       const std::vector<std::vector<std::uint32_t>>& parcels, Ranks& ranks) {
  std::vector<std::vector<std::uint64_t>> numbers(ranks.count());
  std::vector<std::vector<double>> coordinates(ranks.count());
  for (std::size_t rank = 0; rank < ranks.count(); ++rank) {
    numbers[rank].reserve(parcels[rank].size());
    coordinates[rank].reserve(parcels[rank].size() * part.dimension);
    for (const std::uint32_t i : parcels[rank]) {
      numbers[rank].push_back(part.numbers[i]);
      coordinates[rank].insert(coordinates[rank].end(), part[i].begin(), part[i].end());
    }
  }
  return {part.dimension, part.metric,
          ranks.deliver<std::uint64_t>({numbers.begin(), numbers.end()}),
          ranks.deliver<double>({coordinates.begin(), coordinates.end()})};
}

}  // namespace

template <class Visit>
void Neighbourhood::for_each_host(std::span<const double> point, const Visit& visit) const {
  const Location location = location_of(point, metric_);
  for (const auto& [rank, territory] : neighbours_) {
    if (territory.is_within(reach_, {location, location})) visit(rank);
  }
}

// The ranks read the files in order, so each owner gets its points by ascending number.
Neighbourhood::Neighbourhood(SurveyPart part, double reach, Ranks& ranks)
    : ranks_(ranks), metric_(part.metric), reach_(reach + location_error(part.metric)) {
  require_room_for(part.size());
  part = send_points(part, bisect(part, ranks), ranks);
  require_room_for(part.size());
  find_neighbours(part);
  receive_guests(part);
}

void Neighbourhood::find_neighbours(const SurveyPart& own) {
  Territory home;
  for (std::size_t i = 0; i < own.size(); ++i) {
    const Location location = location_of(own[i], metric_);
    home.include({location, location});
  }
  const std::vector<Territory> all = ranks_.all_gather(home);
  for (std::size_t rank = 0; rank < all.size(); ++rank) {
    if (rank != ranks_.index() && all[rank].is_within(reach_, home)) {
      neighbours_.emplace_back(rank, all[rank]);
    }
  }
}

void Neighbourhood::receive_guests(const SurveyPart& own) {
  std::vector<std::vector<std::uint32_t>> parcels(ranks_.count());
  std::vector<Role> roles(own.size(), Role::inner);
  for (std::uint32_t i = 0; i < own.size(); ++i) {
    for_each_host(own[i], [&](std::size_t rank) {
      parcels[rank].push_back(i);
      roles[i] = Role::border;
    });
  }
  const SurveyPart guests = send_points(own, parcels, ranks_);
  const std::size_t count = own.size() + guests.size();
  require_room_for(count);
  std::vector<std::uint32_t> order(guests.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::uint32_t i) { return guests.numbers[i]; });

  std::vector<double> coordinates = large_vector<double>(count * own.dimension);
  share_.numbers.reserve(count);
  share_.roles.reserve(count);
  const auto hold = [&](const SurveyPart& from, std::size_t i, Role role) {
    coordinates.insert(coordinates.end(), from[i].begin(), from[i].end());
    share_.numbers.push_back(from.numbers[i]);
    share_.roles.push_back(role);
  };
  std::size_t next = 0;
  for (const std::uint32_t guest : order) {
    for (; next < own.size() && own.numbers[next] < guests.numbers[guest]; ++next)
      hold(own, next, roles[next]);
    hold(guests, guest, Role::guest);
  }
  for (; next < own.size(); ++next) hold(own, next, roles[next]);
  share_.points = PointSet(own.dimension, std::move(coordinates), metric_);
}

WideEdge Neighbourhood::earliest(const WideEdge& place) {
  const std::vector<WideEdge> places = ranks_.all_gather(place);
  return *std::min_element(places.begin(), places.end());
}

std::vector<WideEdge> Neighbourhood::exchange(const std::vector<WideEdge>& pairs) {
  ++exchanges_;
  std::vector<std::vector<WideEdge>> parcels(ranks_.count());
  for (const WideEdge& pair : pairs) {
    const auto u = std::ranges::lower_bound(share_.numbers, pair.u) - share_.numbers.begin();
    for_each_host(share_.points[u], [&](std::size_t rank) { parcels[rank].push_back(pair); });
  }
  return ranks_.deliver<WideEdge>({parcels.begin(), parcels.end()});
}

}  // namespace geospanner::cli
