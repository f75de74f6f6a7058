// In the plane, a cone or a box is one run of sectors.

#include "proof/cones/sectors.hpp"
#include "proof/vector_code.hpp"

namespace geospanner::detail {
namespace {

using Words = Sectors<2>::Words;

/// Entry i has the bit of each sector that lies an odd number of times in a walk of i sectors from
/// the x axis. So two entries differ in just the sectors between them.
constexpr auto walks = [] {
  std::array<Words, 2 * PlaneGrid::count + 1> table{};
  for (std::size_t i = 0; i + 1 < table.size(); ++i) {
    table[i + 1] = table[i];
    table[i + 1][i / 64 % 2] ^= std::uint64_t{1} << i % 64;
  }
  return table;
}();

Words run(int first, int length) {
  return {walks[first][0] ^ walks[first + length][0], walks[first][1] ^ walks[first + length][1]};
}

struct Runs {
  std::array<int, Cones<2>::count> first;
  std::array<int, Cones<2>::count> length;
};

/// The sectors strictly between those of each cone's two rays.
GEOSPANNER_VECTOR_CODE void find_runs(const Cones<2>& cones, float margin, Runs& runs) {
  for (std::size_t i = 0; i < Cones<2>::count; ++i) {
    const float cos = std::min(cones.cosine[i] + margin, 1.0F);
    const float sin = std::sqrt((1 - cos) * (1 + cos));
    const float x = cones.axis[0][i];
    const float y = cones.axis[1][i];
    const int right = PlaneGrid::sector(cos * x + sin * y, cos * y - sin * x);
    const int left = PlaneGrid::sector(cos * x - sin * y, cos * y + sin * x);
    const int between = (left - right - 1) & 127;
    runs.first[i] = right + 1;
    runs.length[i] = between < 64 ? between : 0;
  }
}

}  // namespace

template <>
void Sectors<2>::remove(const Cones<2>& cones) {
  Runs runs;
  find_runs(cones, margin, runs);
  Words covered{};
  for (std::size_t i = 0; i < Cones<2>::count; ++i) {
    const Words one = run(runs.first[i], runs.length[i]);
    covered = {covered[0] | one[0], covered[1] | one[1]};
  }
  words_ = {words_[0] & ~covered[0], words_[1] & ~covered[1]};
}

template <>
Sectors<2> Sectors<2>::meeting(const Box<Vector<2>>& headings) {
  const auto [west, south] = headings.low;
  const auto [east, north] = headings.high;
  if (west <= 0 && east >= 0 && south <= 0 && north >= 0) return all();
  // The corners at which the box begins and ends, anticlockwise.
  const bool above = south > 0;
  const bool below = north < 0;
  const bool right = west > 0;
  const bool left = east < 0;
  const int first = PlaneGrid::sector(above || (left && !below) ? east : west,
                                      right || (above && !left) ? south : north);
  const int last = PlaneGrid::sector(above || (right && !below) ? west : east,
                                     right || (below && !left) ? north : south);
  Sectors sectors;
  sectors.words_ = run(first, ((last - first) & 127) + 1);
  return sectors;
}

}  // namespace geospanner::detail
