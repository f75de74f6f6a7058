#include "app/map_input.hpp"

#include <fmt/format.h>

#include <cmath>

#include "geospanner/io/error.hpp"
#include "text/numbers.hpp"

namespace geospanner::cli {

Flag snap_flag(std::optional<double>& into) {
  return {"--snap", "D",
          "Join a line's end to another line within D (default 0; metres on the globe)",
          [&into](const std::string& text) {
            into = parse_number(text);
            if (!into || !std::isfinite(*into) || *into < 0) {
              throw Error("give a length of 0 or more, such as 0.5, without its unit");
            }
          }};
}

Flags MapInput::flags() {
  return {
      repeated_flag("--avoid", "FILE", "Polygons that routes stay out of; FILE:LAYER picks a layer",
                    avoid),
      repeated_flag("--within", "FILE", "Polygons that routes stay in", within),
      repeated_flag("--along", "FILE", "Lines that routes follow", along),
      snap_flag(snap),
  };
}

std::string_view MapInput::given() const {
  if (!along.empty()) return "--along";
  return !within.empty() ? "--within" : !avoid.empty() ? "--avoid" : "";
}

std::vector<std::string> MapInput::files_and(std::vector<std::string> others) const {
  for (const auto* paths : {&avoid, &within, &along}) {
    others.insert(others.end(), paths->begin(), paths->end());
  }
  return others;
}

void MapInput::refuse_with(bool other_is_given, std::string_view other,
                           std::string_view mend) const {
  if (!other_is_given || given().empty()) return;
  throw Error(fmt::format("{} does not go with {}; {}", given(), other, mend));
}

void MapInput::refuse_idle_snap() const {
  if (snap && along.empty()) {
    throw Error("--snap joins lines, and there are none; give --along, or drop it");
  }
}

Scene MapInput::read(Run& run, PointFile points, const std::string& encoding) const {
  return read_map(std::move(points),
                  {avoid, within, along, snap.value_or(0), encoding, run.execution()});
}

}  // namespace geospanner::cli
