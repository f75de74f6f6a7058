// A line of progress on a terminal.
#pragma once

#include "app/stopwatch.hpp"
#include "geospanner/execution.hpp"

namespace geospanner::cli {

/// Draws on standard error, and only when that is a terminal. A short run shows nothing.
class ProgressLine {
 public:
  explicit ProgressLine(bool wanted);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { erase(); }

  void show(const Progress& progress);
  void erase();

 private:
  bool enabled_;
  bool drawn_ = false;
  Stopwatch stopwatch_;
};

}  // namespace geospanner::cli
