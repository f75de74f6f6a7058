#include "running.hpp"

#include <nanobind/stl/string.h>

#include <unistd.h>
#include <atomic>
#include <chrono>
#include <future>
#include <mutex>
#include <string>
#include <thread>

namespace geospanner::python {
namespace {

/// The calls that are under way. Once Python is finalising, it kills a thread that asks for the
/// GIL, in a way that C++ cannot survive. So daemon threads must have left before. The GIL guards
/// this.
class Calls {
 public:
  void begin() {
    require_time_left();
    // A forked process has none of its parent's threads.
    if (process_ != getpid()) count_ = 0;
    process_ = getpid();
    ++count_;
  }

  void end() { --count_; }

  /// Raises SystemExit, which ends a thread in silence, on all threads but the one that closes.
  void require_time_left() const {
    if (closer_ == std::thread::id() || closer_ == std::this_thread::get_id()) return;
    PyErr_SetNone(PyExc_SystemExit);
    throw nanobind::python_error();
  }

  void close() {
    closer_ = std::this_thread::get_id();
    while (count_ > 0 && process_ == getpid()) {
      const nanobind::gil_scoped_release released;
      std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
  }

 private:
  int count_ = 0;
  pid_t process_ = 0;
  std::thread::id closer_;
} calls;

struct Call {
  Call() { calls.begin(); }
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
  ~Call() { calls.end(); }
};

}  // namespace

void end_other_calls() {
  calls.close();
}

void run_aside(const How& how, const std::function<void(const Execution&)>& work) {
  const Call call;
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
      calls.require_time_left();
    }
  } catch (const nanobind::python_error&) {
    goes_on = false;
    while (!is_done()) continue;
    throw;
  }
  running.get();
}

}  // namespace geospanner::python
