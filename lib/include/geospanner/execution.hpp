// How a long call runs: on how many threads, and who hears of its progress.
#pragma once

#include <functional>
#include <stdexcept>
#include <string_view>

namespace geospanner {

struct Progress {
  /// What is being computed, for people: "greedy", "verify" and so on.
  std::string_view stage;
  /// A rough fraction of that stage that is done, from 0 to 1.
  double fraction = 0;
};

/// Neither setting changes the edges of a result.
struct Execution {
  /// 0 uses every core; more than the machine has is the same as 0.
  unsigned threads = 0;
  /// Called up to twenty times a second, from any thread but never from two at once. Returning
  /// false makes the running call throw Cancelled.
  std::function<bool(const Progress&)> progress = {};
};

/// Thrown when the progress callback returns false.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("cancelled") {}
};

}  // namespace geospanner
