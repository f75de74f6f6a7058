// The one file of the libraries that includes oneTBB.
#include "parallel.hpp"

#include <tbb/blocked_range.h>
#include <tbb/enumerable_thread_specific.h>
#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_invoke.h>
#include <tbb/task_arena.h>

#include "critical_path.hpp"
#include "per_thread.hpp"

namespace geospanner::detail {

void run_with_threads(const Execution& execution, Callback<> work) {
  // This is the number of cores, unless the calling program has set another limit.
  const auto cores = static_cast<unsigned>(
      tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism));
  const unsigned threads = execution.threads == 0 ? cores : std::min(execution.threads, cores);
  tbb::task_arena(static_cast<int>(threads)).execute(work);
}

std::size_t thread_count() {
  return static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
}

void parallel_ranges(std::size_t count, std::size_t grain,
                     Callback<std::size_t, std::size_t> body) {
  CriticalPath::Loop loop;
  tbb::parallel_for(
      tbb::blocked_range<std::size_t>(0, count, grain),
      [&](const tbb::blocked_range<std::size_t>& range) {
        loop.run([&] { body(range.begin(), range.end()); });
      },
      tbb::simple_partitioner());
}

void parallel_both(Callback<> first, Callback<> second) {
  CriticalPath::Loop loop;
  tbb::parallel_invoke([&] { loop.run(first); }, [&] { loop.run(second); });
}

struct ThreadValues::State {
  std::function<Value()> make;
  /// A thread whose value could not be made has an empty place.
  tbb::enumerable_thread_specific<std::optional<Value>> values = {};
};

ThreadValues::ThreadValues(std::function<Value()> make) : state_(new State{std::move(make)}) {}

ThreadValues::~ThreadValues() = default;

void* ThreadValues::local() {
  std::optional<Value>& value = state_->values.local();
  if (!value) value = state_->make();
  return value->get();
}

void ThreadValues::for_each(Callback<void*> visit) const {
  for (const std::optional<Value>& value : state_->values) {
    if (value) visit(value->get());
  }
}

}  // namespace geospanner::detail
