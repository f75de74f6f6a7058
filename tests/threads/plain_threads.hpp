// The few parts of oneTBB that the libraries use, on std::thread.
//
// The system's oneTBB is not compiled for ThreadSanitizer, which therefore cannot see how it hands
// work from thread to thread, and reports races everywhere. It sees through this stand-in.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <future>
#include <optional>
#include <type_traits>
#include <vector>

namespace tbb {

struct global_control {
  enum parameter { max_allowed_parallelism };
  static constexpr std::size_t most_threads = 32;

  global_control(parameter, std::size_t) {}
  static std::size_t active_value(parameter) { return most_threads; }
};

/// Each running thread has one of so many seats, and with it that seat's thread-specific values.
class task_arena {
 public:
  explicit task_arena(int threads) : is_taken_(static_cast<std::size_t>(threads)) {
    is_taken_[0] = true;
  }

  template <class Work>
  auto execute(const Work& work) {
    current = this;
    seat = 0;
    return work();
  }

  std::size_t size() const { return is_taken_.size(); }

  /// Starts the work on a new thread, if a seat is free.
  template <class Work>
  std::optional<std::future<void>> try_start(const Work& work) {
    for (std::size_t i = 0; i < size(); ++i) {
      if (is_taken_[i].load(std::memory_order_relaxed) || is_taken_[i].exchange(true)) continue;
      return std::async(std::launch::async, [this, i, &work] {
        current = this;
        seat = i;
        work();
        is_taken_[i] = false;
      });
    }
    return {};
  }

  static inline thread_local task_arena* current = nullptr;
  static inline thread_local std::size_t seat = 0;

 private:
  std::vector<std::atomic<bool>> is_taken_;
};

namespace this_task_arena {
inline int max_concurrency() {
  return static_cast<int>(task_arena::current->size());
}
}  // namespace this_task_arena

template <class First, class Second>
void parallel_invoke(const First& first, const Second& second) {
  const std::function<void()> work = std::cref(second);
  auto other = task_arena::current->try_start(work);
  first();
  other ? other->get() : work();
}

template <class Index>
struct blocked_range {
  blocked_range(Index from, Index to, std::size_t most) : first(from), last(to), grain(most) {}
  Index begin() const { return first; }
  Index end() const { return last; }

  Index first;
  Index last;
  std::size_t grain;
};

struct simple_partitioner {};

template <class Range, class Body>
void parallel_for(const Range& range, const Body& body, simple_partitioner halves) {
  if (range.first == range.last) return;
  if (range.last - range.first <= range.grain) return body(range);
  const auto middle = range.first + (range.last - range.first) / 2;
  parallel_invoke([&] { parallel_for(Range(range.first, middle, range.grain), body, halves); },
                  [&] { parallel_for(Range(middle, range.last, range.grain), body, halves); });
}

template <class Iterator, class Less>
void parallel_sort(Iterator begin, Iterator end, Less less) {
  std::sort(begin, end, less);
}

/// Seats share no lock, which would hide races between them.
template <class T>
class enumerable_thread_specific {
  using Seats = std::vector<std::optional<T>>;

 public:
  /// Takes a function that makes a value, or the arguments of its constructor.
  template <class... Arguments>
  explicit enumerable_thread_specific(const Arguments&... arguments)
      : make_([arguments...](std::optional<T>& value) {
          if constexpr (std::is_constructible_v<T, const Arguments&...>) {
            value.emplace(arguments...);
          } else {
            value.emplace(arguments()...);
          }
        }),
        seats_(global_control::most_threads) {}

  T& local() {
    std::optional<T>& value = seats_[task_arena::seat];
    if (!value) make_(value);
    return *value;
  }

  /// Skips the seats that have made no value.
  struct iterator {
    typename Seats::iterator at;
    typename Seats::iterator last;

    T& operator*() const { return **at; }
    void operator++() { at = std::find_if(at + 1, last, is_made); }
    bool operator==(const iterator&) const = default;
  };
  iterator begin() { return {std::ranges::find_if(seats_, is_made), seats_.end()}; }
  iterator end() { return {seats_.end(), seats_.end()}; }

 private:
  static bool is_made(const std::optional<T>& value) { return value.has_value(); }

  std::function<void(std::optional<T>&)> make_;
  Seats seats_;
};

}  // namespace tbb
