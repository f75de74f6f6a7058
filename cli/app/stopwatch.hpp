// Time as it passes on the wall.
#pragma once

namespace geospanner::cli {

class Stopwatch {
 public:
  /// The seconds since it was made, or since the last lap.
  double seconds() const { return now() - start_; }

  /// The same, and it starts again.
  double lap();

 private:
  static double now();

  double start_ = now();
};

}  // namespace geospanner::cli
