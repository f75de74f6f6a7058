// Vector code over the sites of one side of a block, which are consecutive.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "geospanner/point_set.hpp"

namespace geospanner::detail {

// A column has a single-precision number for each site. It is read and written in whole vectors,
// so it needs `column_padding` more places.
inline constexpr std::size_t column_padding = 8;

/// The lead of a site that has no pair left to prove. Every sum with it is below `all_proved`.
inline constexpr float proved_lead = -1e30F;
inline constexpr float all_proved = -1e29F;
/// The cost of a route that does not exist.
inline constexpr float no_route = 1e20F;

/// Coordinate k of site i is first[k * stride + i].
struct Coordinates {
  const float* first;
  std::size_t stride;
  std::size_t dimension;
  Metric norm;

  Coordinates from(std::size_t site) const { return {first + site, stride, dimension, norm}; }
};

/// One side of a block, under one route.
struct Side {
  /// How far each site stands out towards the other side, or `proved_lead`.
  float* leads;
  /// What each site adds to the length of the route, over the stretch.
  float* costs;
  std::size_t size;
};

/// Sets the leads to gradient . site + offset, but for the sites that are proved in `earlier`.
/// Returns the largest.
float project(const Coordinates& sites, const float* gradient, float offset, const float* earlier,
              const Side& side);

/// Sets the costs to factor * label, where 65535 stands for no route.
void set_costs(const std::uint16_t* labels, float factor, const Side& side);

/// Sets the costs to offset + factor * |site - point|.
void set_costs(const Coordinates& sites, const float* point, float factor, float offset,
               const Side& side);

/// No pair is shorter than base - lead - lead, and its route costs cost + cost. Marks the sites
/// whose pairs that proves, and returns false if no pair is left.
bool drop_served(const Side& a, const Side& b, float base);

/// The site with the largest lead, or with the largest sum of lead and cost.
std::size_t foremost(const Side& side);
std::size_t dearest(const Side& side);

/// The pairs between two sides of up to 32 sites, one by one.
class PairGrid {
 public:
  /// Opens the pairs of unproved sites whose norm may lie from `from` to `to`. Each is taken to be
  /// at least factor * norm - margin long.
  void open(const Coordinates& in_a, const Side& a, const Coordinates& in_b, const Side& b,
            float from, float to, float factor, float margin);

  /// Closes the pairs that the route proves.
  void close_served(const Side& a, const Side& b);

  /// A bit for each site of b that has an open pair, and for each partner of such a site.
  std::uint32_t rows() const { return rows_; }
  std::uint32_t partners(std::size_t row) const { return partners_[row]; }

  void keep(std::size_t row, std::uint32_t partners) {
    if ((partners_[row] &= partners) == 0) rows_ &= ~(std::uint32_t{1} << row);
  }

 private:
  static constexpr std::size_t most = 32;

  alignas(64) std::array<float, most * most> lengths_{};
  std::array<std::uint32_t, most> partners_{};
  std::uint32_t rows_ = 0;
};

}  // namespace geospanner::detail
