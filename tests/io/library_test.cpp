// geospanner::io as a program of one's own uses it.
#include <gtest/gtest.h>

#include <cmath>
#include <csignal>
#include <future>
#include <stdexcept>
#include <string>

#include "formats/read_bytes.hpp"
#include "geospanner/generate.hpp"
#include "geospanner/io/graphs.hpp"
#include "geospanner/io/networks.hpp"
#include "geospanner/routed_spanner.hpp"
#include "geospanner/verify_graph.hpp"

namespace geospanner::test {
namespace {

const std::string helsinki = GEOSPANNER_SOURCE_DIR "/samples/helsinki/";

TEST(Library, PrintsNothingAndLeavesSignalsAlone) {
  const Workspace w;
  const auto handlers = [] {
    std::vector<void (*)(int)> all;
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXFSZ}) {
      struct sigaction action {};
      sigaction(number, nullptr, &action);
      all.push_back(action.sa_handler);
    }
    return all;
  };
  const auto before = handlers();
  ::testing::internal::CaptureStdout();
  ::testing::internal::CaptureStderr();
  const io::Scene scene = io::read_map(io::read_points(helsinki + "stations.csv"),
                                       {.along = {helsinki + "streets.csv"}});
  io::write_network(w.path("n.html"), scene, greedy_spanner(scene.routed.value(), 2));
  EXPECT_THROW(io::read_points(w.write("bad.gpkg", "SQLite format 3")), io::Error);
  EXPECT_EQ(::testing::internal::GetCapturedStdout() + ::testing::internal::GetCapturedStderr(),
            "");
  EXPECT_EQ(handlers(), before);
  EXPECT_EQ(w.files(), (Strings{"bad.gpkg", "n.html"}));
}

TEST(Library, AnErrorNamesTheOptionsThatSettleIt) {
  const Workspace w;
  try {
    io::read_points(w.write("p.csv", "x,y,z\n1,2,3\n4,5,\n`6`,7,8\n"));
    ADD_FAILURE();
  } catch (const io::Error& error) {
    EXPECT_EQ(error.options(), (std::vector<io::Option>{{"dims", "2"}, {"skip_invalid"}}));
  }
  const auto shout = [](const io::Option& option) {
    return '<' + option.name + ':' + option.value + '>';
  };
  EXPECT_EQ(io::reword("a ` in 'x', `iconv -l`, `columns=a,b` or `id`", shout),
            "a ` in 'x', `iconv -l`, <columns:a,b> or <id:>");
  EXPECT_TRUE(
      fails_with([&] { io::read_points(w.path("p.csv"), {.classes = {256}}); }, "0 to 255"));
  EXPECT_TRUE(fails_with([&] { io::read_points(w.path("p.csv"), {.dims = 0}); }, "--dims is 0"));
}

TEST(Library, EveryCallCanBeCancelledAndThenChangesNoFile) {
  const Workspace w;
  const Execution stop{0, [](const Progress&) { return false; }};
  const io::PointFile file{generate_points(Shape::uniform, 50)};
  const EdgeList edges = greedy_spanner(file.points, 2);
  Strings names = {"e.csv", "e.svg", "e.wkt"};
  if (io::has_gis_module()) names.emplace_back("e.gpkg");
  for (const std::string& name : names) {
    w.write(name, "old");
    EXPECT_THROW(io::write_network(w.path(name), file, edges, {.execution = stop}), Cancelled);
    EXPECT_EQ(w.read(name), "old");
    io::write_network(w.path(name), file, edges);
    if (name == "e.svg") continue;
    EXPECT_THROW(io::read_edges(w.path(name), file, {.execution = stop}), Cancelled);
    EXPECT_THROW(io::read_graph(w.path(name), {.execution = stop}), Cancelled);
  }
  EXPECT_EQ(w.files().size(), names.size());
  EXPECT_THROW(io::read_shapes(helsinki + "park.csv", io::ShapeKind::polygons, {.execution = stop}),
               Cancelled);
  for (const std::string_view stage : {"read", "decode"}) {
    const Execution at_stage{0, [&](const Progress& progress) { return progress.stage != stage; }};
    EXPECT_THROW(
        io::read_points(GEOSPANNER_SOURCE_DIR "/samples/tree.laz", {.execution = at_stage}),
        Cancelled);
  }
}

TEST(Library, ThreadsMayUseGisFormatsAtOnce) {
  if (!io::has_gis_module()) GTEST_SKIP() << "built without GDAL";
  const Workspace w;
  const auto round_trips = [&](std::uint64_t seed) {
    const io::PointFile file{generate_points(Shape::uniform, 40, 2, seed)};
    const EdgeList edges = greedy_spanner(file.points, 2);
    const std::string path = w.path(std::to_string(seed) + ".fgb");
    for (int i = 0; i < 10; ++i) {
      io::write_network(path, file, edges);
      EXPECT_EQ(io::read_edges(path, file).edges, edges);
    }
  };
  auto other = std::async(std::launch::async, round_trips, 1);
  round_trips(2);
  other.get();
}

TEST(Library, ATableInMemoryReadsAsItsFileDoes) {
  const double none = std::nan("");
  const io::Table table{{{.name = "name", .texts = {"#1 \"Main\", St", "name", "", "two\nlines"}},
                         {"lat", {50, 0.1 + 0.2, none, -1e-7}},
                         {"lon", {8, 9, none, 10}, {}, true}}};
  const io::PointFile held = io::points_of(table, {.id = "name"});
  const io::PointFile stored = read_bytes(
      "name,lat,lon\n\"#1 \"\"Main\"\", "
      "St\",50,8\nname,0.30000000000000004,9\nNA,NA,NA\n\"two\nlines\",-1e-7,10\n",
      {.id = "name"});
  EXPECT_EQ(coordinates_of(held), (Numbers{8, 50, 9, 0.1 + 0.2, 10, -1e-7}));
  EXPECT_EQ(held.numbers, stored.numbers);
  EXPECT_EQ(held.ids, stored.ids);
  EXPECT_EQ(held.notes, stored.notes);
  EXPECT_TRUE(fails_with(
      [&] {
        io::points_of({{{"x", {1, 2}}, {"y", {1, none}}}});
      },
      "the table, point 1: column 'y'"));
  EXPECT_THROW(io::points_of({{{"x", {1, 2}}, {"y", {1}}}}), std::invalid_argument);
}

TEST(Library, WritersRefuseWhatDoesNotFitThePoints) {
  const Workspace w;
  const io::PointFile file{{{0, 0}, {3, 4}, {9, 9}}};
  for (const EdgeList& edges : {EdgeList{{0, 3, 1}}, EdgeList{{1, 2, 8}, {0, 1, 5}}}) {
    EXPECT_THROW(io::write_network(w.path("e.csv"), file, edges), std::invalid_argument);
  }
  using enum io::PointField::Kind;
  for (const io::PointField& field :
       {io::PointField{"a", length, {1}}, {"a b", length, {1, 2, 3}}, {"a", point, {0, 1, 3}}}) {
    EXPECT_THROW(io::write_fields(w.path("f.csv"), file, {field}), std::invalid_argument);
  }
  EXPECT_TRUE(w.files().empty());
  io::write_fields(w.path("f.csv"), file, {{"part", group, {0, 0, 1}}});
  EXPECT_EQ(w.read("f.csv"), "vertex,part\n0,0\n1,0\n2,1\n");
  io::write_points(w.path("p.npy"), file.points);
  EXPECT_EQ(coordinates_of(io::read_points(w.path("p.npy"))), coordinates_of(file));
}

TEST(Library, ASubgraphsLengthsTellParallelEdgesApart) {
  const Workspace w;
  const io::GraphFile whole =
      io::read_graph(w.write("g.csv", "from,to,km,toll\na,b,0.5,9\na,b,1,2\n"));
  const auto stretch = [&](const std::string& text) {
    const EdgeList edges = io::read_subgraph(w.write("e.csv", text), whole).edges;
    return verify(whole.graph, edges, {.own_lengths = true}).stretch.value().value;
  };
  EXPECT_EQ(stretch("u,v\na,b\n"), 1);
  EXPECT_EQ(stretch("u,v,length\na,b,1\n"), 2);
  EXPECT_EQ(w.run("verify --graph g.csv e.csv -t 1.5").status, 1);
  EXPECT_EQ(io::read_graph(w.path("g.csv"), {.weight = "toll"}).graph.edges[0].length, 9);
}

}  // namespace
}  // namespace geospanner::test
