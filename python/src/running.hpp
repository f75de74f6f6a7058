// Long calls: without the GIL, with progress, and open to Ctrl-C.
#pragma once

#include <nanobind/nanobind.h>

#include <functional>
#include <optional>
#include <type_traits>
#include <utility>

#include "geospanner/execution.hpp"

namespace geospanner::python {

/// The number of threads, and None or a function of a stage and a fraction.
using How = std::pair<unsigned, nanobind::object>;

/// Runs `work`, which must not touch Python, on a thread of its own. Python handles signals only on
/// its main thread, so the calling one stays free for them and for the progress. If either raises,
/// the work is cancelled, and that exception is thrown.
void run_aside(const How& how, const std::function<void(const Execution&)>& work);

/// The same for work with a result.
template <class Work>
auto run(const How& how, const Work& work) {
  std::optional<std::invoke_result_t<Work, Execution>> result;
  run_aside(how, [&](const Execution& execution) { result.emplace(work(execution)); });
  return std::move(*result);
}

/// For the end of the interpreter: cancels the calls of other threads, and waits for them.
void end_other_calls();

}  // namespace geospanner::python
