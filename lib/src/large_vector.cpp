#include "geospanner/large_vector.hpp"

#include "buffer.hpp"

namespace geospanner {

void advise_huge_pages(void* memory, std::size_t bytes) {
  detail::prefer_huge_pages(memory, bytes);
}

}  // namespace geospanner
