#include "measure.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <new>
#include <stdexcept>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "formats/points/point_file.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/greedy_spanner.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/spanner.hpp"
#include "geospanner/verify.hpp"
#include "io/text.hpp"
#include "support/clouds.hpp"
#include "yardstick.hpp"

namespace geospanner::test {
namespace {

std::filesystem::path data_file(std::string_view name) {
  const char* folder = std::getenv("GEOSPANNER_DATA");
  return std::filesystem::path(folder == nullptr ? "." : folder) / name;
}

double status_bytes(const std::string& key) {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with(key)) return 1024 * std::stod(line.substr(key.size()));
  }
  return 0;
}

/// Hands freed memory back, restarts the kernel's record of the peak, and returns what is resident.
double restart_peak() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
  std::ofstream("/proc/self/clear_refs") << 5;
  return status_bytes("VmRSS:");
}

/// A piece of work with its points, and the network that it verifies, ready to be timed.
class Trial {
 public:
  explicit Trial(const Work& work)
      : work_(work), execution_{work.threads}, points_(work.input.points()), network_(network()) {}

  void run() {
    const double before = restart_peak();
    const auto start = std::chrono::steady_clock::now();
    do_job();
    times_.push_back(
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    const double peak = status_bytes("VmHWM:");
    if (peak > 0 && times_.size() == 1) bytes_ = peak - before + points_.coordinates().size_bytes();
  }

  double seconds() {
    std::ranges::sort(times_);
    return times_[times_.size() / 2];
  }
  double bytes_per_point() const { return bytes_ / static_cast<double>(points_.size()); }

 private:
  EdgeList network() const {
    if (work_.job == Job::verify_mst) return minimum_spanning_tree(points_);
    if (work_.job == Job::verify_delaunay) return delaunay_graph(points_);
    const bool verifies = work_.job == Job::verify_greedy || work_.job == Job::stretch;
    return verifies ? greedy_spanner(points_, work_.stretch) : EdgeList();
  }

  /// Returns a size, for the sake of one return type.
  std::size_t do_job() const {
    const double t = work_.stretch;
    const auto pruned = [&](const EdgeList& base) {
      return prune_greedily(points_, base, t, execution_).size();
    };
    switch (work_.job) {
      case Job::yardstick:
        return triangulate_with_cgal(points_);
      case Job::greedy:
        return greedy_spanner(points_, t, execution_).size();
      case Job::build:
        return build_spanner(points_, {.stretch = t, .execution = execution_}).edges.size();
      case Job::delaunay_then_greedy:
        return pruned(delaunay_graph(points_, execution_));
      case Job::theta_8:
        return theta_graph(points_, 8, execution_).size();
      case Job::yao_8:
        return yao_graph(points_, 8, execution_).size();
      case Job::theta_12_then_greedy:
        return pruned(theta_graph(points_, 12, execution_));
      case Job::yao_12_then_greedy:
        return pruned(yao_graph(points_, 12, execution_));
      case Job::stretch:
        return measure_stretch(points_, network_, execution_).path.size();
      case Job::verify_greedy:
      case Job::verify_mst:
      case Job::verify_delaunay:
        break;
    }
    return verify(points_, network_, {.stretch = t, .execution = execution_}).edges;
  }

  Work work_;
  Execution execution_;
  PointSet points_;
  EdgeList network_;
  std::vector<double> times_;
  double bytes_ = 0;
};

/// Five runs each of work that takes a moment, and three of longer work.
Comparison alternate(const Work& work, const Work& reference) {
  Trial one(work);
  Trial other(reference);
  for (int runs = 0; runs < 3 || (runs < 5 && one.seconds() + other.seconds() < 3); ++runs) {
    one.run();
    other.run();
  }
  return {one.seconds(), other.seconds(), one.bytes_per_point()};
}

}  // namespace

std::string Input::name() const {
  if (count == 0) return std::filesystem::path(source).filename().string();
  return fmt::format("{} {}{}", cli::with_commas(count), source, dimension == 3 ? " in space" : "");
}

bool Input::is_available() const {
  return count > 0 || std::filesystem::exists(data_file(source));
}

PointSet Input::points() const {
  if (count == 0) return cli::read_points(data_file(source).string(), {}).points;
  if (std::ranges::count(place_families(), source) == 0) return cloud(source, count, dimension);
  return with_metric(places(source, count), flattened ? Metric::euclidean : Metric::sphere);
}

Comparison compare(const Work& work, const Work& reference) {
  // Memory that earlier work left with the allocator would blur the peak.
  void* page =
      mmap(nullptr, sizeof(Comparison), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (page == MAP_FAILED) throw std::bad_alloc();
  const pid_t child = fork();
  if (child == 0) {
    new (page) Comparison(alternate(work, reference));
    std::_Exit(0);
  }
  int status = 1;
  if (child > 0) waitpid(child, &status, 0);
  const Comparison found = *static_cast<Comparison*>(page);
  munmap(page, sizeof(Comparison));
  if (status != 0) throw std::runtime_error("the run on " + work.input.name() + " failed");
  return found;
}

}  // namespace geospanner::test
