// What parallel.cpp defines, on std::thread.
//
// The system's oneTBB is not compiled for ThreadSanitizer, which therefore cannot see how it hands
// work from thread to thread, and reports races everywhere. It sees through this stand-in.

#include <array>
#include <atomic>
#include <cstddef>
#include <future>
#include <optional>
#include <vector>

#include "parallel.hpp"
#include "per_thread.hpp"

namespace geospanner::detail {
namespace {

constexpr unsigned most_threads = 32;

/// Each running thread has one of so many seats, and with it that seat's values.
using Seats = std::vector<std::atomic<bool>>;
thread_local Seats* taken_seats = nullptr;
thread_local std::size_t own_seat = 0;

/// Starts the work on a new thread, if a seat is free.
std::optional<std::future<void>> try_start(Callback<> work) {
  Seats* const seats = taken_seats;
  for (std::size_t i = 0; i < seats->size(); ++i) {
    if ((*seats)[i].load(std::memory_order_relaxed) || (*seats)[i].exchange(true)) continue;
    return std::async(std::launch::async, [seats, i, work] {
      taken_seats = seats;
      own_seat = i;
      work();
      (*seats)[i] = false;
    });
  }
  return {};
}

void by_halves(std::size_t begin, std::size_t end, std::size_t grain,
               Callback<std::size_t, std::size_t> body) {
  if (end - begin <= grain) return body(begin, end);
  const std::size_t middle = begin + (end - begin) / 2;
  parallel_both([&] { by_halves(begin, middle, grain, body); },
                [&] { by_halves(middle, end, grain, body); });
}

}  // namespace

void run_with_threads(const Execution& execution, Callback<> work) {
  Seats seats(execution.threads == 0 ? most_threads : std::min(execution.threads, most_threads));
  seats[0] = true;
  Seats* const outer_seats = std::exchange(taken_seats, &seats);
  const std::size_t outer_seat = std::exchange(own_seat, 0);
  work();
  taken_seats = outer_seats;
  own_seat = outer_seat;
}

std::size_t thread_count() {
  return taken_seats->size();
}

void parallel_ranges(std::size_t count, std::size_t grain,
                     Callback<std::size_t, std::size_t> body) {
  if (count > 0) by_halves(0, count, grain, body);
}

void parallel_both(Callback<> first, Callback<> second) {
  auto other = try_start(second);
  first();
  other ? other->get() : second();
}

/// Seats share no lock, which would hide races between them.
struct ThreadValues::State {
  std::function<Value()> make;
  std::array<std::optional<Value>, most_threads> values = {};
};

ThreadValues::ThreadValues(std::function<Value()> make) : state_(new State{std::move(make)}) {}

ThreadValues::~ThreadValues() = default;

void* ThreadValues::local() {
  std::optional<Value>& value = state_->values[own_seat];
  if (!value) value = state_->make();
  return value->get();
}

void ThreadValues::for_each(Callback<void*> visit) const {
  for (const std::optional<Value>& value : state_->values) {
    if (value) visit(value->get());
  }
}

}  // namespace geospanner::detail
