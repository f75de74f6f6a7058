// Times the spanners of point sets, each against a reference in the same run, and prints tables
// with the aim of each row.

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <limits>
#include <map>
#include <numbers>
#include <string>
#include <utility>
#include <vector>

#include "measure.hpp"
#include "plot.hpp"
#include "support/clouds.hpp"

namespace geospanner::test {
namespace {

struct Row {
  std::string table;
  std::string what;
  Work work;
  Work reference;
  /// The most that the ratio of their times should be; zero where there is no aim.
  double aim = 0;

  std::string name() const { return fmt::format("{}/{}/{}", table, what, work.stretch); }
};

const std::map<std::string, std::string> references{
    {"scans", "the yardstick"},
    {"construction", "the yardstick"},
    {"budget", "one build at the stretch that is found"},
    {"cliffs", "a like input that is easy"},
    {"sweep", "half the points, for each point and edge"},
    {"norms", "the same points in Euclidean space"},
    {"dimensions", "the same number of points in space"},
    {"bases", "the yardstick"},
    {"surfaces", "the yardstick"},
    {"keep", "building the whole spanner"},
    {"polygons", "the yardstick of the points and corners"},
    {"lines", "one whole Dijkstra search"},
    {"map-growth", "a tenth of the points"},
    {"growth", "a tenth of the points"},
    {"threads", "one thread"},
    {"shapes", "100,000 uniform points at the same t"},
    {"stretches", "the same points at t = 2"},
    {"globe", "the same coordinates as a plane"},
    {"verify", "building the same spanner"},
    {"verify-others", "the yardstick"}};

const Input uniform{"uniform", 100'000};
const Input million{"uniform", 1'000'000};
const Input bunny{"clouds/stanford-bunny.obj"};
const Input lidar{"clouds/autzen_trim.las"};

void add_scans(std::vector<Row>& rows) {
  const auto add = [&](const Input& input, double t, double aim) {
    rows.push_back({"scans", input.name(), {input, Job::greedy, t}, {}, aim});
  };
  add({"clouds/pine-forest.laz"}, 2, 4.5);
  add({"clouds/lone-star.laz"}, 2, 5);
  add({"clouds/lone-star.laz"}, 1.5, 10);
  add({"clouds/kinect_table.pcd"}, 2, 3);
  add({"clouds/kinect_table.pcd"}, 1.5, 6);
  add(bunny, 1.5, 8);
  add(bunny, 1.25, 35);
  add({"clouds/fandisk.obj"}, 1.1, 80);
  add({"plane/streets.txt"}, 1.1, 40);
  add(million, 2, 2.7);
}

void add_other_spaces(std::vector<Row>& rows) {
  for (const std::size_t dimension : {2, 3}) {
    for (const Metric metric : {Metric::manhattan, Metric::chebyshev}) {
      const Input input{"uniform", 100'000, dimension, false, metric};
      const Work euclidean{{"uniform", 100'000, dimension}, Job::greedy, 1.5};
      rows.push_back({"norms", input.name(), {input, Job::greedy, 1.5}, euclidean, 4});
    }
  }
  for (const std::size_t dimension : {6, 16}) {
    const Input input{"uniform", 10'000, dimension};
    rows.push_back({"dimensions", input.name(), {input}, {{"uniform", 10'000, 3}}});
  }
}

void add_construction(std::vector<Row>& rows) {
  const auto add = [&](const Input& input, double t, double aim) {
    rows.push_back(
        {"construction", input.name(), {input, Job::greedy, t}, {input, Job::yardstick}, aim});
  };
  add(million, 1.1, 25);
  add({"plane/usa115475.txt"}, 2, 8);
  add({"plane/usa115475.txt"}, 1.1, 25);
  for (const Input& input : {Input{"plane/pla85900.tsp"}, {"clusters", 100'000}}) {
    add(input, 2, 12);
    add(input, 1.1, 60);
  }
  add(bunny, 2, 10);
  for (const Input& input : {lidar, Input{"uniform", 100'000, 3}}) {
    add(input, 2, 10);
    add(input, 1.5, 40);
  }

  const auto add_base = [&](const char* what, Job job, double aim) {
    rows.push_back({"bases", what, {million, job}, {million, Job::yardstick}, aim});
  };
  add_base("Delaunay, then greedy", Job::delaunay_then_greedy, 3);
  add_base("Theta, 8 cones, unpruned", Job::theta_8, 3);
  add_base("Yao, 8 cones, unpruned", Job::yao_8, 3);
  add_base("Theta, 12 cones, then greedy", Job::theta_12_then_greedy, 8);
  add_base("Yao, 12 cones, then greedy", Job::yao_12_then_greedy, 8);
}

void add_surfaces(std::vector<Row>& rows) {
  const Input scan{"clouds/lone-star.laz"};
  const auto add = [&](const char* what, const Work& work, double aim) {
    rows.push_back({"surfaces", scan.name() + ", " + what, work, {scan, Job::yardstick}, aim});
  };
  add("up to 0.25", {.input = scan, .max_length = 0.25}, 2);
  add("16 neighbours, then greedy", {scan, Job::knn_16_then_greedy}, 1.5);
  add("Gabriel, unpruned", {scan, Job::gabriel}, 0);
  for (const Input& input : {uniform, lidar}) {
    rows.push_back(
        {"keep", input.name(), {input, Job::keep_half, 1.5}, {input, Job::greedy, 1.5}, 2});
  }
}

void add_maps(std::vector<Row>& rows) {
  const auto on_map = [](const Input& input) { return Work{input, Job::build_on_map, 1.5}; };
  const Input europe{.source = GEOSPANNER_SAMPLES "/europe.csv",
                     .map = "maps/europe_countries.fgb"};
  const Work yardstick{europe, Job::yardstick};
  const Work verified{europe, Job::build_and_verify_on_map, 1.5};
  rows.push_back({"polygons", europe.name(), on_map(europe), yardstick, 200});
  rows.push_back({"polygons", europe.name() + ", verified", verified, yardstick, 200});
  const Input country{.source = "uniform", .count = 10'000, .map = "streets", .map_side = 1000};
  rows.push_back({"lines", country.name(), on_map(country), {country, Job::dijkstra}, 500});

  const auto add_growth = [&](const char* family, std::size_t count, const char* map,
                              std::size_t side) {
    const Input large{.source = family, .count = count, .map = map, .map_side = side};
    Input small = large;
    small.count /= 10;
    rows.push_back({"map-growth", large.name(), on_map(large), on_map(small), 20});
  };
  add_growth("uniform", 100'000, "obstacles", 30);
  add_growth("clusters", 10'000, "obstacles", 10);
  add_growth("uniform", 100'000, "streets", 300);
}

void add_scaling(std::vector<Row>& rows) {
  for (const Input& large : {uniform,
                             million,
                             Input{"uniform", 10'000'000},
                             {"sphere", 100'000, 3},
                             {"sphere", 1'000'000, 3},
                             {"terrain", 100'000, 3},
                             {"terrain", 1'000'000, 3}}) {
    const Input small{large.source, large.count / 10, large.dimension};
    rows.push_back({"growth", large.name(), {large}, {small}, small.count < 100'000 ? 0.0 : 14.0});
  }
  for (const Input& input : {million, lidar}) {
    rows.push_back({"threads", input.name(), {input}, {input, Job::greedy, 2, 1}, 1 / 1.6});
  }
}

void add_hard_cases(std::vector<Row>& rows) {
  const auto add_shape = [&](const char* family, double t, double aim) {
    const Input input{family, 100'000};
    rows.push_back(
        {"shapes", input.name(), {input, Job::greedy, t}, {uniform, Job::greedy, t}, aim});
  };
  for (const char* family : {"grid", "circle", "line", "two_lines", "spiral", "two_clusters",
                             "mixed_scales", "repeats"}) {
    for (const double t : {2.0, 1.5}) add_shape(family, t, 10);
  }
  for (const double t : {1.01, 10.0, 100.0, std::numeric_limits<double>::infinity()}) {
    rows.push_back(
        {"stretches", uniform.name(), {uniform, Job::greedy, t}, {uniform}, t < 2 ? 0.0 : 3.0});
  }
  for (const char* family : {"world", "towns"}) {
    const Input input{family, 100'000};
    rows.push_back({"globe", input.name(), {input}, {{family, 100'000, 2, true}}, 3});
  }
}

void add_budgets(std::vector<Row>& rows) {
  const Input input{"uniform", 100'000};
  for (const double t : {1.1, 1.5, 2.0, 4.0}) {
    rows.push_back(
        {"budget", input.name(), {input, Job::build_for_budget, t}, {input, Job::build, t}, 15});
  }
}

void add_cliffs(std::vector<Row>& rows) {
  const auto add = [&](const char* against, const Work& work, const Work& reference, double aim) {
    rows.push_back({"cliffs", work.input.name() + ", over " + against, work, reference, aim});
  };
  add("random angles", {{"circle", 20'000}, Job::greedy, 1.1},
      {{"sphere", 20'000}, Job::greedy, 1.1}, 5);
  const Input grid{"grid", 90'000};
  add("t = 1.5", {grid, Job::greedy, std::numbers::sqrt2}, {grid, Job::greedy, 1.5}, 5);
  const auto villages = [](std::size_t each) {
    return Work{{.source = "villages", .count = 200 * each, .map = "maps/europe_countries.fgb"},
                Job::build_on_map,
                1.5};
  };
  add("a tenth as many", villages(200), villages(20), 12);
  const Input town{.source = "uniform", .count = 20, .map = "obstacles", .map_side = 200};
  add("preparing the map", {town, Job::spanner_and_tree_on_map, 1.5}, {town, Job::prepare_map}, 2);
}

void add_sweep(std::vector<Row>& rows) {
  for (const auto* families : {&cloud_families(), &place_families()}) {
    for (const std::string_view family : *families) {
      for (const double t : {1.05, 1.1, 1.25, std::numbers::sqrt2, 1.5, 2.0}) {
        rows.push_back({"sweep", std::string(family), {{family, 1}, Job::build, t}, {}, 3});
      }
    }
  }
}

void add_verification(std::vector<Row>& rows) {
  for (const Input& input : {million, bunny}) {
    rows.push_back({"verify", input.name() + ", stretch alone", {input, Job::stretch}, {input}, 1});
    rows.push_back({"verify",
                    input.name() + ", all checks",
                    {input, Job::verify_greedy},
                    {input, Job::build},
                    1});
  }
  const Work yardstick{uniform, Job::yardstick};
  rows.push_back(
      {"verify-others", uniform.name() + ", MST", {uniform, Job::verify_mst}, yardstick, 60});
  rows.push_back({"verify-others",
                  uniform.name() + ", Delaunay",
                  {uniform, Job::verify_delaunay},
                  yardstick,
                  60});
}

/// Leaves in the counters what a Comparison has no place for.
Comparison profile_into(benchmark::State& state, const Work& work) {
  const Profile found = profile(work);
  state.counters["edges_per_point"] = found.edges_per_point;
  state.counters["verify"] = found.stretch_seconds / found.seconds;
  state.counters["serial"] = found.serial_share;
  state.counters["speed_up"] = found.speed_up;
  return {found.seconds, found.yardstick_seconds, found.bytes_per_point};
}

void sweep_into(benchmark::State& state, const Work& work) {
  const Sweep found = sweep(work);
  state.SetIterationTime(found.seconds);
  state.counters.insert({{"greedy", found.greedy.growth},
                         {"greedy_at", found.greedy.points},
                         {"verified", found.verified.growth},
                         {"verified_at", found.verified.points}});
}

/// Prints Markdown, and keeps what the plot needs.
class Tables : public benchmark::BenchmarkReporter {
 public:
  void add(const Row& row) {
    rows_.emplace(row.name(), row);
    const auto measure = [row](benchmark::State& state) {
      while (state.KeepRunning()) {
        if (row.table == "sweep") {
          sweep_into(state, row.work);
          continue;
        }
        const Comparison found =
            row.table == "scans" ? profile_into(state, row.work) : compare(row.work, row.reference);
        state.SetIterationTime(found.seconds);
        state.counters["reference_seconds"] = found.reference_seconds;
        state.counters["bytes_per_point"] = found.bytes_per_point;
      }
    };
    benchmark::RegisterBenchmark(row.name().c_str(), measure)->Iterations(1)->UseManualTime();
  }

  bool ReportContext(const Context&) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    const Run& run = runs.front();
    const Row& row = rows_.at(run.run_name.function_name);
    if (row.table == "sweep") return print_sweep(row, run);
    const double seconds = run.real_accumulated_time;
    const double reference = run.counters.at("reference_seconds");
    const bool is_scan = row.table == "scans";
    if (std::exchange(table_, row.table) != row.table) {
      fmt::print("\n{}: against {}\n\n", row.table, references.at(row.table));
      fmt::print("| work | t | seconds | reference | ratio | aim | bytes a point |{}\n",
                 is_scan ? " edges a point | verify | serial | 32 cores |" : "");
      fmt::print("|---|--:|--:|--:|--:|--:|--:|{}\n", is_scan ? "--:|--:|--:|--:|" : "");
    }
    const bool missed = row.aim > 0 && seconds / reference > row.aim;
    fmt::print("| {} | {:.4g} | {:.2f} | {:.3f} | {:.2f} | {}{} | {:.0f} |", row.what,
               row.work.stretch, seconds, reference, seconds / reference,
               row.aim > 0 ? fmt::format("{:g}", row.aim) : "", missed ? ", missed" : "",
               run.counters.at("bytes_per_point").value);
    if (is_scan) {
      const auto counter = [&](const char* name) { return run.counters.at(name).value; };
      fmt::print(" {:.1f} | {:.2f} | {:.1f}% | {:.0f} |", counter("edges_per_point"),
                 counter("verify"), 100 * counter("serial"), counter("speed_up"));
    }
    fmt::print("\n");
    std::fflush(stdout);
    if (row.table != "growth") return;
    auto& curve = curves_[std::string(row.work.input.source)];
    curve.emplace(row.reference.input.count, reference);
    curve.emplace(row.work.input.count, seconds);
  }

  const Curves& curves() const { return curves_; }

 private:
  void print_sweep(const Row& row, const Run& run) {
    if (std::exchange(table_, row.table) != row.table) {
      fmt::print("\n{}: the worst doubling, against {}\n\n", row.table, references.at(row.table));
      fmt::print(
          "| family | t | greedy | to points | verified | to points | aim | seconds for 64,000 "
          "|\n");
      fmt::print("|---|--:|--:|--:|--:|--:|--:|--:|\n");
    }
    const auto counter = [&](const char* name) { return run.counters.at(name).value; };
    const bool missed = std::max(counter("greedy"), counter("verified")) > row.aim;
    fmt::print("| {} | {:.4g} | {:.2f} | {:.0f} | {:.2f} | {:.0f} | {:g}{} | {:.2f} |\n", row.what,
               row.work.stretch, counter("greedy"), counter("greedy_at"), counter("verified"),
               counter("verified_at"), row.aim, missed ? ", missed" : "",
               run.real_accumulated_time);
    std::fflush(stdout);
  }

  std::map<std::string, Row> rows_;
  std::string table_;
  Curves curves_;
};

void print_usage() {
  std::puts(
      "Usage: points_bench [--benchmark_filter=REGEX] [--benchmark_list_tests] [PLOT.svg]\n"
      "Real inputs are read from the folder that GEOSPANNER_DATA names; see docs/performance.md.\n"
      "Example: points_bench --benchmark_filter='^(growth|threads)' growth.svg");
}

}  // namespace
}  // namespace geospanner::test

int main(int argc, char** argv) try {
  using namespace geospanner::test;
  benchmark::Initialize(&argc, argv, print_usage);
  if (argc > 2 || (argc == 2 && !std::string(argv[1]).ends_with(".svg"))) {
    print_usage();
    return 2;
  }
  std::vector<Row> rows;
  for (const auto add :
       {add_scans, add_construction, add_other_spaces, add_surfaces, add_maps, add_scaling,
        add_hard_cases, add_budgets, add_cliffs, add_sweep, add_verification}) {
    add(rows);
  }
  Tables tables;
  for (const Row& row : rows) {
    if (row.work.input.is_available()) {
      tables.add(row);
    } else {
      fmt::print(stderr, "Skipping {}: GEOSPANNER_DATA has no {}\n", row.name(),
                 row.work.input.map.empty() ? row.work.input.source : row.work.input.map);
    }
  }
  benchmark::RunSpecifiedBenchmarks(&tables);
  if (argc == 2 && !(std::ofstream(argv[1]) << plot_of(tables.curves()) << std::flush)) {
    fmt::print(stderr, "Cannot write {}\n", argv[1]);
    return 2;
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
