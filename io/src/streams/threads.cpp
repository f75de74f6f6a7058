#include "streams/threads.hpp"

#include <tbb/info.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
#include <vector>

namespace geospanner::io {

unsigned usable_threads(unsigned threads) {
  // Unlike the standard library's count, this one heeds the process's affinity.
  const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
  return threads == 0 ? cores : std::min(threads, cores);
}

void for_each_in_parallel(std::size_t count, unsigned threads,
                          const std::function<void(std::size_t)>& work) {
  std::vector<std::exception_ptr> failures(count);
  std::atomic<std::size_t> next = 0;
  const auto take_turns = [&] {
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        work(i);
      } catch (...) {
        failures[i] = std::current_exception();
        next = count;
      }
    }
  };
  std::vector<std::future<void>> others;
  while (others.size() + 1 < std::min<std::size_t>(usable_threads(threads), count)) {
    // Deferred where the system has no thread to give.
    others.push_back(std::async(std::launch::async | std::launch::deferred, take_turns));
  }
  take_turns();
  for (const std::future<void>& other : others) other.wait();
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace geospanner::io
