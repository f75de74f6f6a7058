#include "mpi/bisection.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "mpi/territory.hpp"

namespace geospanner::cli {
namespace {

/// A coordinate and then a point's number, so that no two tie.
__extension__ using Key = unsigned __int128;

Key key_of(double coordinate, std::uint64_t number) {
  const auto bits = std::bit_cast<std::uint64_t>(coordinate + 0.0);
  const std::uint64_t sign = std::uint64_t{1} << 63;
  return Key{(bits & sign) != 0 ? ~bits : bits | sign} << 64 | number;
}

struct Located {
  Location location;
  std::uint64_t number;
  std::uint32_t index;
};

/// Some ranks, and those of the points here that they are to share.
struct Group {
  std::size_t first_rank;
  std::size_t end_rank;
  std::span<Located> points;

  std::size_t middle_rank() const { return (first_rank + end_rank) / 2; }
};

/// The search for a key that so many of a group's points lie below, over all ranks. Each step
/// halves the keys in question, and looks only at the points among them.
class Cut {
 public:
  Cut(const Group& group, const Territory& box, std::uint64_t wanted)
      : points_(group.points),
        axis_(box.longest_axis()),
        wanted_(wanted),
        low_(key_of(box.low[axis_], 0)),
        high_(key_of(box.high[axis_], UINT64_MAX)),
        end_(points_.size()),
        is_found_(wanted == 0) {}

  bool is_found() const { return is_found_; }

  /// Moves the points below the next key to the front, and returns how many they are.
  std::uint64_t try_next() {
    if (is_found_) return below_;
    const std::span<Located> open = points_.subspan(begin_, end_ - begin_);
    const auto first_above = std::partition(open.begin(), open.end(), [&](const Located& point) {
      return key_of(point.location[axis_], point.number) < middle();
    });
    return below_ = begin_ + (first_above - open.begin());
  }

  void learn(std::uint64_t all_below) {
    is_found_ = is_found_ || all_below == wanted_;
    if (is_found_) return;
    if (all_below < wanted_) {
      low_ = middle();
      begin_ = below_;
    } else {
      high_ = middle();
      end_ = below_;
    }
  }

  std::size_t below() const { return below_; }

 private:
  /// Rounded up, so that it can come to lie above every point.
  Key middle() const { return high_ - (high_ - low_) / 2; }

  std::span<Located> points_;
  std::size_t axis_;
  std::uint64_t wanted_;
  Key low_, high_;
  std::size_t begin_ = 0;
  std::size_t end_;
  std::size_t below_ = 0;
  bool is_found_;
};

/// Of each group, over all ranks.
std::vector<Territory> boxes_of(const std::vector<Group>& groups, Ranks& ranks) {
  std::vector<double> least;
  for (const Group& group : groups) {
    Territory box;
    for (const Located& point : group.points) box.include({point.location, point.location});
    for (std::size_t k = 0; k < 3; ++k) least.insert(least.end(), {box.low[k], -box.high[k]});
  }
  ranks.take_least(least);
  std::vector<Territory> boxes(groups.size());
  for (std::size_t i = 0; i < 3 * groups.size(); ++i) {
    boxes[i / 3].low[i % 3] = least[2 * i];
    boxes[i / 3].high[i % 3] = -least[2 * i + 1];
  }
  return boxes;
}

/// All groups are cut side by side, so that they share their messages.
std::vector<Group> halves_of(const std::vector<Group>& groups, std::uint64_t total, Ranks& ranks) {
  const std::vector<Territory> boxes = boxes_of(groups, ranks);
  std::vector<Cut> cuts;
  cuts.reserve(groups.size());
  for (std::size_t i = 0; i < groups.size(); ++i) {
    cuts.emplace_back(groups[i], boxes[i],
                      ranks.start_of_share(groups[i].middle_rank(), total) -
                          ranks.start_of_share(groups[i].first_rank, total));
  }
  std::vector<std::uint64_t> counts(cuts.size());
  while (!std::ranges::all_of(cuts, &Cut::is_found)) {
    std::ranges::transform(cuts, counts.begin(), &Cut::try_next);
    ranks.add_up(counts);
    for (std::size_t i = 0; i < cuts.size(); ++i) cuts[i].learn(counts[i]);
  }
  std::vector<Group> halves;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const Group& group = groups[i];
    if (group.first_rank < group.middle_rank()) {
      halves.push_back(
          {group.first_rank, group.middle_rank(), group.points.first(cuts[i].below())});
    }
    halves.push_back({group.middle_rank(), group.end_rank, group.points.subspan(cuts[i].below())});
  }
  return halves;
}

}  // namespace

std::vector<std::vector<std::uint32_t>> bisect(const SurveyPart& part, Ranks& ranks) {
  std::vector<Located> points(part.size());
  for (std::uint32_t i = 0; i < points.size(); ++i) {
    points[i] = {location_of(part[i], part.metric), part.numbers[i], i};
  }
  const std::uint64_t total = ranks.sum(part.size());
  std::vector<Group> groups{{0, ranks.count(), points}};
  while (groups.size() < ranks.count()) groups = halves_of(groups, total, ranks);

  std::vector<std::uint32_t> owners(points.size());
  std::vector<std::vector<std::uint32_t>> owned(ranks.count());
  for (const Group& group : groups) {
    for (const Located& point : group.points) owners[point.index] = group.first_rank;
    owned[group.first_rank].reserve(group.points.size());
  }
  for (std::uint32_t i = 0; i < owners.size(); ++i) owned[owners[i]].push_back(i);
  return owned;
}

}  // namespace geospanner::cli
