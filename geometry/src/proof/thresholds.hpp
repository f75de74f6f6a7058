// The sizes at which one way of proving pairs gives way to another.
#pragma once

#include <cstddef>

namespace geospanner::detail {

/// No threshold changes a result, only its cost. Tests shrink them, so that a few hundred points
/// take the paths that a scan takes.
struct Thresholds {
  /// A patch with no more sites than this in reach is flooded from the start. A low stretch or a
  /// high dimension raises it, since hubs then serve fewer pairs.
  double flood_reach = 1200;
  /// Any other patch is flooded once its searches have cost this fraction of a flood.
  double flood_rent = 1;
  /// Witnesses are sought for a patch with this many sites in reach, or ten times as many in space.
  double scan_reach = 40;
  /// A hub is bought once searches have cost this fraction of it.
  double hub_rent = 0.15;
  /// What hubs may take beyond their quota for each site, in bytes.
  std::size_t hub_allowance = std::size_t{160} << 20;
  /// How many suspects a round may hold beyond its quota for each site and edge, in up to three
  /// dimensions.
  std::size_t suspect_allowance = std::size_t{1} << 19;
  /// A search that need not be thorough may visit this many sites, and more where most do.
  std::size_t quick_search = 64;
  /// The most sites in a tile.
  std::size_t tile_sites = 8192;
  /// The largest fractions of all sites in one patch and in one wave. They leave work for many
  /// threads.
  double patch_fraction = 1.0 / 32;
  double group_fraction = 1.0 / 128;
};

}  // namespace geospanner::detail
