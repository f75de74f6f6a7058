// Thresholds under which a few hundred points take the paths that a scan takes.
#pragma once

#include <array>
#include <utility>

#include "proof/thresholds.hpp"

namespace geospanner::test {

inline std::array<std::pair<const char*, detail::Thresholds>, 3> shrunk_thresholds() {
  return {{{"hubs, large patches and no floods",
            {.flood_reach = 0,
             .flood_rent = 1e6,
             .scan_reach = 1e9,
             .hub_rent = 0.02,
             .hub_allowance = 0,
             .quick_search = 2,
             .tile_sites = 16,
             .patch_fraction = 0.5}},
           {"sectors, and floods on rent",
            {.flood_reach = 0,
             .flood_rent = 0.05,
             .scan_reach = 0.1,
             .suspect_allowance = 0,
             .patch_fraction = 0.25}},
           {"large floods, and rounds that end early",
            {.flood_reach = 1e9, .scan_reach = 1e9, .suspect_allowance = 0, .group_fraction = 1}}}};
}

}  // namespace geospanner::test
