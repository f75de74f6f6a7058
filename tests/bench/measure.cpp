#include "measure.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <new>
#include <optional>
#include <random>
#include <stdexcept>
#include <utility>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "critical_path.hpp"
#include "dijkstra.hpp"
#include "geospanner/base_graphs.hpp"
#include "geospanner/budget.hpp"
#include "geospanner/greedy_spanner.hpp"
#include "geospanner/io/maps.hpp"
#include "geospanner/line_network.hpp"
#include "geospanner/mst.hpp"
#include "geospanner/routed_spanner.hpp"
#include "geospanner/spanner.hpp"
#include "geospanner/verify.hpp"
#include "support/clouds.hpp"
#include "support/scenes.hpp"
#include "text/text.hpp"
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

PointSet with_corners(const PointSet& points, const Map& map) {
  std::vector<double> all(points.coordinates().begin(), points.coordinates().end());
  const auto add = [&](const Line& ring) {
    for (const auto& [x, y] : ring) all.insert(all.end(), {x, y});
  };
  for (const std::vector<Polygon>* layer : {&map.avoid, &map.within}) {
    for (const Polygon& polygon : *layer) {
      add(polygon.outer);
      std::ranges::for_each(polygon.holes, add);
    }
  }
  return {2, std::move(all)};
}

/// From the middle of the numbering. Returns the number of vertices reached.
std::size_t search_all(const detail::Adjacency& graph) {
  std::size_t reached = 0;
  detail::Dijkstra(graph).run(static_cast<Vertex>(graph.vertices() / 2),
                              [&](Vertex, double) { return ++reached > 0; });
  if (2 * reached < graph.vertices()) throw std::logic_error("the search began on an island");
  return reached;
}

/// A piece of work with its points, and the network that it verifies, ready to be timed.
class Trial {
 public:
  explicit Trial(const Work& work)
      : work_(work), execution_{work.threads}, points_(work.input.points()), network_(network()) {
    map_ = work.input.make_map();
    if (work.job == Job::yardstick && !work.input.map.empty())
      points_ = with_corners(points_, map_);
    if (work.job == Job::spanner_and_tree_on_map) routed_.emplace(points_, map_);
    if (work.job == Job::build_for_budget) {
      budget_ = build_spanner(points_, {.stretch = work.stretch}).assessment.weight;
    }
    if (work.job != Job::dijkstra) return;
    const Graph lines = join_lines(points_, map_.along).graph;
    lines_.emplace(lines.vertices, lines.edges);
  }

  Trial(const Work& work, EdgeList network)
      : work_(work),
        execution_{work.threads},
        points_(work.input.points()),
        network_(std::move(network)) {}

  /// What the last run of Job::greedy made.
  EdgeList take_network() { return std::move(network_); }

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
    if (work_.job == Job::keep_half) {
      EdgeList half = greedy_spanner(points_, work_.stretch);
      std::erase_if(half,
                    [is_dropped = true](const Edge&) mutable { return is_dropped = !is_dropped; });
      return half;
    }
    const bool verifies = work_.job == Job::verify_greedy || work_.job == Job::stretch;
    return verifies ? greedy_spanner(points_, work_.stretch) : EdgeList();
  }

  /// Returns a size, for the sake of one return type.
  std::size_t do_job() {
    const double t = work_.stretch;
    const auto pruned = [&](const EdgeList& base) {
      return prune_greedily(points_, base, t, execution_).size();
    };
    switch (work_.job) {
      case Job::yardstick:
        return triangulate_with_cgal(points_);
      case Job::greedy:
        return (network_ = greedy_spanner(points_, {t, work_.max_length, {}, execution_})).size();
      case Job::build:
        return build_spanner(points_, {.stretch = t, .execution = execution_}).edges.size();
      case Job::build_for_budget: {
        SpannerOptions options{.execution = execution_};
        options.stretch = stretch_for_budget(points_, budget_, options).stretch;
        return build_spanner(points_, options).edges.size();
      }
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
      case Job::knn_16_then_greedy:
        return pruned(knn_graph(points_, 16, execution_));
      case Job::gabriel:
        return gabriel_graph(points_, execution_).size();
      case Job::keep_half:
        return greedy_spanner(points_, {.stretch = t, .keep = network_, .execution = execution_})
            .size();
      case Job::build_on_map:
      case Job::build_and_verify_on_map:
        return build_spanner(RoutedPoints(points_, map_, execution_),
                             {.stretch = t,
                              .verify = work_.job != Job::build_on_map,
                              .execution = execution_})
            .edges.size();
      case Job::prepare_map:
        return RoutedPoints(points_, map_, execution_).size();
      case Job::spanner_and_tree_on_map:
        return build_spanner(routed_.value(), {.stretch = t, .execution = execution_}).edges.size();
      case Job::dijkstra:
        return search_all(*lines_);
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
  Map map_;
  std::optional<RoutedPoints> routed_;
  std::optional<detail::Adjacency> lines_;
  std::vector<double> times_;
  double budget_ = 0;
  double bytes_ = 0;
};

/// Five runs of work that takes a moment, three of longer work, and one of work that is long enough
/// to average out a busy spell by itself.
bool runs_again(int runs, double seconds_a_run) {
  return runs < (seconds_a_run < 2 ? 5 : seconds_a_run < 8 ? 3 : 1);
}

Comparison alternate(const Work& work, const Work& reference) {
  Trial one(work);
  Trial other(reference);
  for (int runs = 0; runs == 0 || runs_again(runs, one.seconds() + other.seconds()); ++runs) {
    one.run();
    other.run();
  }
  return {one.seconds(), other.seconds(), one.bytes_per_point()};
}

Profile profile_here(const Work& work) {
  Trial build(work);
  Trial yardstick({work.input, Job::yardstick});
  build.run();
  Trial stretch({work.input, Job::stretch}, build.take_network());
  for (int runs = 0; runs == 0 || runs_again(runs, build.seconds() + stretch.seconds()); ++runs) {
    if (runs > 0) build.run();
    yardstick.run();
    stretch.run();
  }
  const PointSet points = work.input.points();
  detail::CriticalPath path;
  const auto edges = static_cast<double>(greedy_spanner(points, work.stretch, {1}).size());
  const detail::CriticalPath::Times times = path.times();
  return {build.seconds(),
          yardstick.seconds(),
          stretch.seconds(),
          build.bytes_per_point(),
          edges / static_cast<double>(points.size()),
          times.serial / times.work,
          times.speed_up(32)};
}

Sweep sweep_here(Work work) {
  Sweep found;
  std::array<double, 2> before{};
  for (work.input.count = 2000; work.input.count <= 64'000; work.input.count *= 2) {
    const PointSet points = work.input.points();
    std::array costs{detail::infinity, detail::infinity};
    // A short run is at the mercy of the scheduler.
    for (int runs = 0; runs == 0 || (runs < 3 && found.seconds < 0.1); ++runs) {
      const Spanner built = build_spanner(
          points, {.stretch = work.stretch, .verify = true, .execution = {work.threads}});
      if (!built.assessment.passed()) throw std::logic_error("a check failed");
      found.seconds = built.seconds.greedy + built.seconds.mst + built.seconds.verify;
      const auto size = static_cast<double>(points.size() + built.edges.size());
      costs = {std::min(costs[0], built.seconds.greedy / size),
               std::min(costs[1], found.seconds / size)};
    }
    for (const std::size_t i : {0, 1}) {
      Sweep::Step& worst = i == 0 ? found.greedy : found.verified;
      if (before[i] > 0 && costs[i] > worst.growth * before[i]) {
        worst = {costs[i] / before[i], static_cast<double>(work.input.count)};
      }
    }
    before = costs;
  }
  return found;
}

/// Normally distributed, by 0.004 degrees, round towns all over the sample.
PointSet villages(std::size_t count) {
  constexpr std::size_t centres = 200;
  const PointSet towns = io::read_points(GEOSPANNER_SAMPLES "/europe.csv").points;
  std::mt19937_64 random;
  std::normal_distribution<> offset(0, 0.004);
  std::vector<double> degrees;
  for (std::size_t i = 0; i < count; ++i) {
    for (const double x : towns[i * centres / count * towns.size() / centres])
      degrees.push_back(x + offset(random));
  }
  return {2, std::move(degrees), Metric::sphere};
}

/// Memory that earlier work left with the allocator would blur the peak.
template <class Measure>
auto in_own_process(const Input& input, const Measure& measure) {
  using Result = decltype(measure());
  void* page =
      mmap(nullptr, sizeof(Result), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (page == MAP_FAILED) throw std::bad_alloc();
  const pid_t child = fork();
  if (child == 0) {
    new (page) Result(measure());
    std::_Exit(0);
  }
  int status = 1;
  if (child > 0) waitpid(child, &status, 0);
  const Result found = *static_cast<Result*>(page);
  munmap(page, sizeof(Result));
  if (status != 0) throw std::runtime_error("the run on " + input.name() + " failed");
  return found;
}

}  // namespace

std::string Input::name() const {
  if (!map.empty()) {
    const std::string points = Input{source, count}.name();
    if (map_side == 0) return points + " within " + Input{map}.name();
    return fmt::format("{}, {} {}", points, io::with_commas(map_side * map_side),
                       map == "streets" ? "junctions" : map);
  }
  if (count == 0) return std::filesystem::path(source).filename().string();
  std::string name = fmt::format("{} {}", io::with_commas(count), source);
  if (dimension == 3) name += " in space";
  if (dimension > 3) name += fmt::format(" in {} dimensions", dimension);
  if (metric != Metric::euclidean) name += fmt::format(", {}", to_string(metric));
  return name;
}

bool Input::is_available() const {
  if (!map.empty() && map_side == 0 && !Input{map}.is_available()) return false;
  return count > 0 || std::filesystem::exists(data_file(source));
}

Map Input::make_map() const {
  if (map.empty()) return {};
  if (map_side > 0)
    return map == "streets" ? grid_of_streets(map_side) : field_of_obstacles(map_side);
  return {.within = io::read_shapes(data_file(map).string(), io::ShapeKind::polygons).polygons};
}

PointSet Input::points() const {
  if (count == 0) return io::read_points(data_file(source).string(), {}).points;
  if (source == "villages") return villages(count);
  if (std::ranges::count(place_families(), source) == 0) {
    return with_metric(cloud(source, count, dimension), metric);
  }
  return with_metric(places(source, count), flattened ? Metric::euclidean : Metric::sphere);
}

Comparison compare(const Work& work, const Work& reference) {
  return in_own_process(work.input, [&] { return alternate(work, reference); });
}

Profile profile(const Work& work) {
  return in_own_process(work.input, [&] { return profile_here(work); });
}

Sweep sweep(const Work& work) {
  return in_own_process(work.input, [&] { return sweep_here(work); });
}

}  // namespace geospanner::test
