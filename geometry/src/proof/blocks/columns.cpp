#include "proof/blocks/columns.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "proof/vector_code.hpp"

namespace geospanner::detail {
namespace {

static_assert(column_padding >= float_lanes);

[[gnu::always_inline]] inline void raise(Floats& most, const Floats& values) {
  most = most > values ? most : values;
}

[[gnu::always_inline]] inline float largest(const Floats& values) {
  Floats most = values;
  raise(most, __builtin_shufflevector(most, most, 4, 5, 6, 7, 0, 1, 2, 3));
  raise(most, __builtin_shufflevector(most, most, 2, 3, 0, 1, 6, 7, 4, 5));
  raise(most, __builtin_shufflevector(most, most, 1, 0, 3, 2, 5, 4, 7, 6));
  return most[0];
}

/// The norms from eight sites to a point whose coordinates lie `stride` apart.
[[gnu::always_inline]] inline void measure(Floats& norms, const Coordinates& sites,
                                           const float* point, std::size_t stride) {
  Floats sum{};
  for (std::size_t k = 0; k < sites.dimension; ++k) {
    const Floats step = floats_at(sites.first + k * sites.stride).lanes - point[k * stride];
    if (sites.norm == Metric::euclidean) add_to_norm<Metric::euclidean>(sum, step);
    if (sites.norm == Metric::manhattan) add_to_norm<Metric::manhattan>(sum, step);
    if (sites.norm == Metric::chebyshev) add_to_norm<Metric::chebyshev>(sum, step);
  }
  if (sites.norm == Metric::euclidean) take_root(sum);
  norms = sum;
}

/// The largest of lead + weight * cost.
[[gnu::always_inline]] inline float most_needed(const Side& side, float weight) {
  Floats most = Floats{} + proved_lead;
  for (std::size_t i = 0; i < side.size; i += float_lanes) {
    raise(most, floats_at(side.leads + i).lanes + weight * floats_at(side.costs + i).lanes);
  }
  return largest(most);
}

/// Marks the sites that need no more than `bound`, and returns the most that one of the rest needs.
[[gnu::always_inline]] inline float drop_up_to(const Side& side, float bound) {
  const Floats proved = Floats{} + proved_lead;
  Floats most = proved;
  for (std::size_t i = 0; i < side.size; i += float_lanes) {
    const Floats leads = floats_at(side.leads + i).lanes;
    const Floats needs = leads + floats_at(side.costs + i).lanes;
    floats_at(side.leads + i).lanes = needs > bound ? leads : proved;
    raise(most, needs > bound ? needs : proved);
  }
  return largest(most);
}

GEOSPANNER_VECTOR_CODE float project_column(const Coordinates sites, const float* gradient,
                                            float offset, const float* earlier, const Side side) {
  const Floats proved = Floats{} + proved_lead;
  Floats most = proved;
  Truths places{0, 1, 2, 3, 4, 5, 6, 7};
  for (std::size_t i = 0; i < side.size; i += float_lanes, places += float_lanes) {
    Floats leads = Floats{} + offset;
    for (std::size_t k = 0; k < sites.dimension; ++k) {
      leads += gradient[k] * floats_at(sites.first + k * sites.stride + i).lanes;
    }
    leads = floats_at(earlier + i).lanes > all_proved ? leads : proved;
    leads = places < static_cast<std::int32_t>(side.size) ? leads : proved;
    floats_at(side.leads + i).lanes = leads;
    raise(most, leads);
  }
  return largest(most);
}

GEOSPANNER_VECTOR_CODE void scale_labels(const std::uint16_t* labels, float factor,
                                         const Side side) {
  for (std::size_t i = 0; i < side.size; i += float_lanes) {
    Floats steps;
    widen(steps, labels + i);
    floats_at(side.costs + i).lanes = steps < 65535 ? steps * factor : Floats{} + no_route;
  }
}

GEOSPANNER_VECTOR_CODE void measure_walks(const Coordinates sites, const float* point, float factor,
                                          float offset, const Side side) {
  for (std::size_t i = 0; i < side.size; i += float_lanes) {
    Floats norms;
    measure(norms, sites.from(i), point, 1);
    floats_at(side.costs + i).lanes = offset + factor * norms;
  }
}

GEOSPANNER_VECTOR_CODE bool drop_on_both_sides(const Side a, const Side b, float base) {
  const float most_in_a = drop_up_to(a, base - most_needed(b, 1));
  return most_in_a > all_proved && drop_up_to(b, base - most_in_a) > all_proved;
}

GEOSPANNER_VECTOR_CODE std::size_t neediest(const Side side, float weight) {
  const float most = most_needed(side, weight);
  for (std::size_t i = 0; i < side.size; i += float_lanes) {
    const Floats needs = floats_at(side.leads + i).lanes + weight * floats_at(side.costs + i).lanes;
    if (const auto bits = bits_of(needs >= most); bits != 0) return i + std::countr_zero(bits);
  }
  return 0;
}

[[gnu::always_inline]] inline std::uint32_t unproved_sites(const Side& side) {
  std::uint32_t bits = 0;
  for (std::size_t i = 0; i < side.size; i += float_lanes) {
    bits |= bits_of(floats_at(side.leads + i).lanes > all_proved) << i;
  }
  return bits;
}

struct GridView {
  float* lengths;
  std::uint32_t* partners;
  std::size_t width;
};

GEOSPANNER_VECTOR_CODE std::uint32_t open_pairs(const GridView grid, const Coordinates in_a,
                                                const Side a, const Coordinates in_b, const Side b,
                                                float from, float to, float factor, float margin) {
  const std::uint32_t columns = unproved_sites(a);
  std::uint32_t open_rows = 0;
  for (std::uint32_t rows = unproved_sites(b); rows != 0; rows &= rows - 1) {
    const int row = std::countr_zero(rows);
    std::uint32_t partners = 0;
    for (std::size_t i = 0; i < a.size; i += float_lanes) {
      Floats norms;
      measure(norms, in_a.from(i), in_b.first + row, in_b.stride);
      floats_at(grid.lengths + row * grid.width + i).lanes = factor * norms - margin;
      partners |= bits_of((norms >= from - margin) & (norms <= to + margin)) << i;
    }
    grid.partners[row] = partners & columns;
    open_rows |= static_cast<std::uint32_t>(grid.partners[row] != 0) << row;
  }
  return open_rows;
}

GEOSPANNER_VECTOR_CODE std::uint32_t close_pairs(const GridView grid, std::uint32_t rows,
                                                 const Side a, const Side b) {
  std::uint32_t open_rows = 0;
  for (; rows != 0; rows &= rows - 1) {
    const int row = std::countr_zero(rows);
    std::uint32_t unserved = 0;
    for (std::size_t i = 0; i < a.size; i += float_lanes) {
      const Floats routes = floats_at(a.costs + i).lanes + b.costs[row];
      unserved |= bits_of(routes > floats_at(grid.lengths + row * grid.width + i).lanes) << i;
    }
    grid.partners[row] &= unserved;
    open_rows |= static_cast<std::uint32_t>(grid.partners[row] != 0) << row;
  }
  return open_rows;
}

}  // namespace

float project(const Coordinates& sites, const float* gradient, float offset, const float* earlier,
              const Side& side) {
  return project_column(sites, gradient, offset, earlier, side);
}

void set_costs(const std::uint16_t* labels, float factor, const Side& side) {
  scale_labels(labels, factor, side);
}

void set_costs(const Coordinates& sites, const float* point, float factor, float offset,
               const Side& side) {
  measure_walks(sites, point, factor, offset, side);
}

bool drop_served(const Side& a, const Side& b, float base) {
  return drop_on_both_sides(a, b, base);
}

std::size_t foremost(const Side& side) {
  return neediest({side.leads, side.leads, side.size}, 0);
}

std::size_t dearest(const Side& side) {
  return neediest(side, 1);
}

void PairGrid::open(const Coordinates& in_a, const Side& a, const Coordinates& in_b, const Side& b,
                    float from, float to, float factor, float margin) {
  rows_ = open_pairs({lengths_.data(), partners_.data(), most}, in_a, a, in_b, b, from, to, factor,
                     margin);
}

void PairGrid::close_served(const Side& a, const Side& b) {
  rows_ = close_pairs({lengths_.data(), partners_.data(), most}, rows_, a, b);
}

}  // namespace geospanner::detail
