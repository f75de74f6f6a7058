// How much of a computation only one thread could do.
#pragma once

#include <algorithm>
#include <chrono>
#include <utility>

namespace geospanner::detail {

/// While one exists, it times the parallel loops that its own thread runs, so the work has to be on
/// one thread. Only benchmarks and tests make one.
class CriticalPath {
 public:
  /// `now` gives seconds from any start.
  explicit CriticalPath(double (*now)() = clock) : now_(now), last_(now()) { current_ = this; }
  ~CriticalPath() { current_ = nullptr; }
  CriticalPath(const CriticalPath&) = delete;
  CriticalPath& operator=(const CriticalPath&) = delete;

  struct Times {
    double work = 0;
    /// Outside all loops of more than one piece.
    double serial = 0;
    /// The longest chain of pieces that have to wait for each other, with the serial work.
    double chain = 0;

    /// What Brent's theorem promises on so many cores, if they do not slow each other down.
    double speed_up(double cores) const { return work / (chain + (work - chain) / cores); }
  };

  Times times() {
    lap();
    return times_;
  }

  /// A loop whose pieces could all run at once. It does nothing unless a path is being timed.
  class Loop {
   public:
    Loop() : path_(current_) {
      if (path_ == nullptr) return;
      path_->lap();
      before_ = after_ = path_->times_;
    }
    Loop(const Loop&) = delete;
    Loop& operator=(const Loop&) = delete;

    ~Loop() {
      if (path_ == nullptr) return;
      path_->times_.chain = after_.chain;
      if (pieces_ > 1) path_->times_.serial = before_.serial;
    }

    template <class Piece>
    void run(const Piece& piece) {
      if (path_ != nullptr) path_->times_.chain = before_.chain;
      piece();
      if (path_ == nullptr) return;
      path_->lap();
      after_.chain = std::max(after_.chain, path_->times_.chain);
      ++pieces_;
    }

   private:
    CriticalPath* path_;
    Times before_;
    Times after_;
    int pieces_ = 0;
  };

 private:
  static double clock() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
  }

  void lap() {
    const double before = std::exchange(last_, now_());
    for (double* time : {&times_.work, &times_.serial, &times_.chain}) *time += last_ - before;
  }

  static inline thread_local CriticalPath* current_ = nullptr;

  double (*now_)();
  double last_;
  Times times_;
};

}  // namespace geospanner::detail
