// How readers and writers tell of their progress, and hear that they are to stop.
#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "geospanner/execution.hpp"
#include "progress_meter.hpp"

namespace geospanner::io {

/// Takes the fraction of the work that is done, and throws Cancelled if the caller wishes.
using Pulse = std::function<void(double)>;

/// It keeps what it needs of `execution`. `stage` is a literal.
inline Pulse pulse_of(const Execution& execution, std::string_view stage) {
  if (!execution.progress) return [](double) {};
  const auto kept = std::make_shared<Execution>(execution);
  return [kept, meter = std::make_shared<geospanner::detail::ProgressMeter>(*kept, stage)](
             double done) { meter->report(done); };
}

}  // namespace geospanner::io
