// Vectors for large working arrays.
#pragma once

#include <cstddef>
#include <memory>
#include <type_traits>
#include <vector>

#include "geospanner/large_vector.hpp"

namespace geospanner::detail {

template <class T>
struct BufferAllocator {
  static_assert(std::is_trivially_copyable_v<T>);
  using value_type = T;

  BufferAllocator() = default;
  template <class Other>
  BufferAllocator(const BufferAllocator<Other>&) {}

  T* allocate(std::size_t count) {
    T* memory = std::allocator<T>().allocate(count);
    advise_huge_pages(memory, count * sizeof(T));
    return memory;
  }
  void deallocate(T* memory, std::size_t count) { std::allocator<T>().deallocate(memory, count); }

  /// Leaves the element as it is. Construction from a value is not affected.
  void construct(T*) {}

  friend bool operator==(const BufferAllocator&, const BufferAllocator&) = default;
};

/// A vector on huge pages whose new elements are uninitialised unless a value is given:
/// Buffer<int>(n) holds garbage, and Buffer<int>(n, 0) zeros.
template <class T>
using Buffer = std::vector<T, BufferAllocator<T>>;

}  // namespace geospanner::detail
