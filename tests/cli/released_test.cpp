// The released flags, and the files that the released program wrote, which tests/data/released
// holds. Add to both with each release, and change nothing in them.
#include <filesystem>
#include <sstream>
#include <string>

#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

class Released : public ::testing::Test, protected Workspace {
 protected:
  Released() {
    std::filesystem::copy(GEOSPANNER_SOURCE_DIR "/tests/data/released", path(""),
                          std::filesystem::copy_options::recursive);
  }

  std::string report(const std::string& command) const {
    const Outcome outcome = run(command + " --report - | tr -d ' \n'");
    EXPECT_TRUE(succeeded(outcome)) << command;
    return outcome.out;
  }
};

TEST_F(Released, EveryFlagIsStillOffered) {
  std::istringstream lines(read("flags.txt") + read("0.2/flags.txt"));
  std::string described, help;
  int flags = 0;
  for (std::string command, flag; lines >> command >> flag; ++flags) {
    if (command != described) help = run(command + " --help | tr ',\n' '  '").out;
    described = command;
    EXPECT_TRUE(contains(help, ' ' + flag + ' ')) << command;
  }
  EXPECT_EQ(flags, 130 + 149);
}

TEST_F(Released, FlagsKeepTheirMeaning) {
  write("box.txt", "a;0;0;9\nb;3,0;0;9\nc;3;4;9\nd;0;4;1\n");
  write("ring.txt", "1;2\n2;3\n3;4\n4;1\n");
  write("links.txt", "2,5;a;b\n1;b;c\n1,5;a;c\n");
  write("pairs.txt", "a;c\n");
  const std::string text =
      " --separator ';' --decimal comma --header no --encoding latin1 --threads 1";
  const std::string points =
      " --format csv --columns 2,3 --dims 2 --id 1 --metric manhattan" + text;
  const std::string links = " --format edges --columns 2,3,1" + text;
  const std::pair<std::string, std::string> cases[] = {
      {"build box.txt --stretch 1 --verify --quiet --output -" + points,
       "u,v,length,u_id,v_id\n0,1,3,a,b\n2,3,3,c,d\n0,3,4,a,d\n1,2,4,b,c\n"},
      {"build ball.npy --base yao --cones 54 --no-prune -q --report -", "\"cones\": 54"},
      {"build ball.npy --guarantee 1.25 --report -", "\"guaranteed_stretch\": 1.25"},
      {"build ball.npy --report -", "\"stretch\": 2.0"},
      {"verify box.txt ring.txt --one-based --exhaustive --greedy -t 1 --report -" + points,
       "\"weight\": 14.0"},
      {"verify --graph links-kept.csv links-kept.mtx --unweighted --additive 0 --report -",
       "\"weight\": 3.0"},
      {"sparsify links.txt -t 1 -o -" + links, "u,v,length\nb,c,1\na,c,1.5\n"},
      {"sparsify links.txt --unweighted --additive 4 --verify --report -" + links,
       "\"additive\": 4"},
      {"sparsify links-kept.csv --algorithm baswana-sen --seed 7 --report -",
       "\"k\": 2,\n  \"seed\": 7"},
      {"query ring.txt --points box.txt --one-based --pairs pairs.txt -o -" + points,
       "from,to,distance,path\na,c,7,a > "},
      {"query links-kept.mtx A E --unweighted", "A,E,3,A > B > C d > E\n"},
      {"draw box.txt ring.txt --one-based --measure -o -" + points, "<svg"},
      {"generate grid --count 3 --dims 2 --seed 5 -o -", "x,y\n0,0\n1,0\n0,1\n"},
  };
  for (const auto& [command, expected] : cases) {
    const Outcome outcome = run(command);
    EXPECT_TRUE(succeeded(outcome)) << command;
    EXPECT_TRUE(contains(outcome.out, expected)) << command;
  }
}

TEST_F(Released, NetworksOpenWhole) {
  for (const std::string kind : {"csv", "tsv", "ply", "obj"}) {
    const std::string json =
        report("verify towns.csv towns-edges." + kind + " --id name --greedy -t 1.2");
    EXPECT_TRUE(contains(json, R"("edges":9,"weight":774271.98618)")) << kind;
  }
  for (const std::string points : {"ball.npy", "ball.ply", "ball-edges.ply"}) {
    for (const char* edges : {" ball-edges.csv", " ball-edges.ply"}) {
      EXPECT_TRUE(
          contains(report("verify " + points + edges), R"("edges":91,"weight":91.464598551)"));
    }
  }
  for (const std::string mesh : {"towns-edges.ply", "towns-edges.obj"}) {
    EXPECT_TRUE(contains(report("build " + mesh), R"("mst_weight":339706.31802)")) << mesh;
  }
  for (const std::string graph : {"links-kept.csv", "links-kept.mtx"}) {
    EXPECT_EQ(run("sparsify " + graph + " -t 1 -o -").out, read("links-kept.csv"));
  }
  EXPECT_TRUE(contains(run("query towns-edges.tsv 0 5").out, "0,5,215182.93383"));
}

TEST_F(Released, EachListedFileOpensWhole) {
  int cases = 0;
  for (const std::string folder : {"", "0.2/"}) {
    std::istringstream rows(read(folder + "reads.tsv"));
    std::string command, edges;
    std::getline(rows, command);
    for (; std::getline(rows, command, '\t') && std::getline(rows, edges); ++cases) {
#ifndef GEOSPANNER_HAS_GDAL
      if (command.find(".geojson") != std::string::npos) continue;
#endif
      const Outcome outcome =
          shell(std::string("cd '" GEOSPANNER_SOURCE_DIR "/tests/data/released/")
                    .append(folder)
                    .append("'; geospanner ")
                    .append(command)
                    .append(" --report -"));
      EXPECT_TRUE(succeeded(outcome)) << command;
      EXPECT_TRUE(contains(outcome.out, "\"edges\": " + edges + ",")) << command;
    }
  }
  EXPECT_EQ(cases, 15);
}

TEST_F(Released, TheFilesOfTheSecondReleaseAreWrittenAgain) {
  ASSERT_TRUE(succeeded(shell(R"(set -e; mkdir new; cd new
    build() { geospanner build ../0.2/yard.csv -t 1.3 "$@"; }
    build --avoid ../0.2/pond.wkt -o yard-avoid.csv -o yard-avoid.wkt
    build --along ../0.2/lanes.wkt -o yard-along.wkt
    build --keep ../0.2/built.csv -o yard-keep.csv -o yard-keep.ply
    build --max-length 9 -o yard-near.csv --components yard-parts.csv
    geospanner query yard-near.csv --points ../0.2/yard.csv --sources 0 -o yard-field.csv
    geospanner build ../towns.csv -t 1.2 --id name -o towns-edges.gal -o towns-edges.gwt
    for file in *; do cmp "$file" "../0.2/$file"; done)")));
}

TEST_F(Released, TheSameFilesAreWrittenAgain) {
  ASSERT_TRUE(succeeded(shell(
      "set -e; geospanner build towns.csv -t 1.2 --id name -o t.csv -o t.tsv -o t.ply -o t.obj\n"
      "geospanner build ball.npy -t 1.3 -o b.csv -o b.ply\n"
      "geospanner sparsify links-kept.csv -o l.csv -o l.mtx")));
  for (const std::string kind : {".csv", ".tsv", ".ply", ".obj"}) {
    EXPECT_EQ(read("t" + kind), read("towns-edges" + kind));
  }
  EXPECT_EQ(read("b.csv"), read("ball-edges.csv"));
  EXPECT_EQ(read("b.ply"), read("ball-edges.ply"));
  EXPECT_EQ(read("l.csv"), read("links-kept.csv"));
  EXPECT_EQ(read("l.mtx"), read("links-kept.mtx"));
}

void expect_in_order(const std::string& released, const std::string& today) {
  std::istringstream lines(released);
  bool in_seconds = false;
  std::size_t at = 0;
  for (std::string line; std::getline(lines, line);) {
    if (line.ends_with(',')) line.pop_back();
    // Times vary, and a reason is for people.
    const bool varies = in_seconds || line.find("\"reason\"") != std::string::npos;
    at = today.find(varies ? line.substr(0, line.find(':')) : line, at);
    ASSERT_NE(at, std::string::npos) << line << " is not in its place in\n" << today;
    in_seconds = line == "  \"seconds\": {" || (in_seconds && line != "  }");
  }
}

TEST_F(Released, TheReportKeepsItsKeysAndValues) {
  expect_in_order(read("towns-report.json"), run("build towns.csv -t 1.2 --verify --report -").out);
  expect_in_order(read("0.2/yard-report.json"),
                  run("build 0.2/yard.csv --avoid 0.2/pond.wkt -t 1.3 --verify --report -").out);
}

}  // namespace
}  // namespace geospanner::test
