// A sign of life from an inner loop.
#pragma once

#include <atomic>

#include "progress_meter.hpp"

namespace geospanner::detail {

/// Reports the fraction that is done every so many beats, which is also when the work can be
/// cancelled. Each thread takes a copy.
class Pulse {
 public:
  Pulse(ProgressMeter& meter, const std::atomic<double>& done) : meter_(&meter), done_(&done) {}

  void beat() {
    if (++beats_ % 64 == 0) meter_->report(*done_);
  }

 private:
  ProgressMeter* meter_;
  const std::atomic<double>* done_;
  unsigned beats_ = 0;
};

}  // namespace geospanner::detail
