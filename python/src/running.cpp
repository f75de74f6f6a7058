#include "running.hpp"

#include <nanobind/stl/string.h>

#include <atomic>
#include <chrono>
#include <future>
#include <mutex>
#include <string>

namespace geospanner::python {

void run_aside(const How& how, const std::function<void(const Execution&)>& work) {
  std::atomic<bool> goes_on = true;
  std::mutex mutex;
  std::pair<std::string, double> latest;
  const Execution execution{how.first, [&](const Progress& progress) {
                              const std::lock_guard lock(mutex);
                              latest = {std::string(progress.stage), progress.fraction};
                              return goes_on.load();
                            }};
  std::future<void> running = std::async(std::launch::async, [&] { work(execution); });
  const auto is_done = [&] {
    const nanobind::gil_scoped_release released;
    return running.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
  };
  const auto show_progress = [&] {
    std::unique_lock lock(mutex);
    const auto [stage, fraction] = latest;
    lock.unlock();
    if (!how.second.is_none() && !stage.empty()) how.second(stage, fraction);
  };
  try {
    for (bool done = false; !done; show_progress()) {
      done = is_done();
      if (PyErr_CheckSignals() != 0) throw nanobind::python_error();
    }
  } catch (const nanobind::python_error&) {
    goes_on = false;
    while (!is_done()) continue;
    throw;
  }
  running.get();
}

}  // namespace geospanner::python
