// Memory for millions of coordinates or edges.
#pragma once

#include <cstddef>
#include <vector>

namespace geospanner {

/// Asks the system for huge pages behind memory that has not been touched yet. It changes nothing
/// but the speed, and does nothing where there are none.
void advise_huge_pages(void* memory, std::size_t bytes);

/// An empty vector with room for `count` elements. If they take megabytes, it is quicker to fill
/// and to read at random than after a plain reserve().
template <class T>
std::vector<T> large_vector(std::size_t count) {
  std::vector<T> vector;
  vector.reserve(count);
  advise_huge_pages(vector.data(), count * sizeof(T));
  return vector;
}

}  // namespace geospanner
