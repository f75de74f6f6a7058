// Who says what the sieve has to prove, and hears what it cannot.
#pragma once

#include <cstddef>

#include "proof/range.hpp"
#include "proof/search/path_search.hpp"

namespace geospanner::detail {

class Judge {
 public:
  /// The pairs that matter. Its end may move down at any time.
  virtual const Range& range() const = 0;
  /// What has to hold for a pair.
  virtual Question question(const Pair& pair) const = 0;
  /// A stretch that suffices for every pair in the range.
  virtual double least_stretch() const = 0;
  /// How hard the next pair is to be searched for.
  virtual Search search() const = 0;
  /// True if the judge would rather see to a pair itself than have it searched.
  virtual bool expects_failure(const Pair& pair) = 0;
  /// A search has found no path. The cost is in sites visited.
  virtual void unproved(const Pair& pair, std::size_t cost) = 0;
  /// Called often; may throw.
  virtual void keep_going() = 0;

 protected:
  ~Judge() = default;
};

}  // namespace geospanner::detail
