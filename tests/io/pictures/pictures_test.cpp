#include <algorithm>
#include <string>
#include <vector>

#include "pictures/backdrop.hpp"
#include "pictures/picture.hpp"
#include "pictures/projection.hpp"
#include "support/report_values.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

TEST(Markup, StaysText) {
  EXPECT_EQ(io::escape_markup("<a b=\"c\">&é"), "&#60;a b=&#34;c&#34;&#62;&#38;é");
  EXPECT_EQ(io::escape_markup("\x01\xEF\xBF\xBF"), "\uFFFD\uFFFD");
  EXPECT_EQ(io::escape_markup("caf\xE9"), "café");
}

TEST(Projection, ShowsAWallFromTheFront) {
  const PointSet wall{{0, 5, 0}, {10, 5, 7}};
  const io::Spot corner = io::Projection(wall)(1);
  EXPECT_EQ(corner.x, 10);
  EXPECT_EQ(corner.y, 7);
}

TEST(Projection, KeepsARegionTogetherAcrossTheAntimeridian) {
  const PointSet fiji({{179, -17}, {-179, -17}, {180, -16}}, Metric::sphere);
  const io::Projection map(fiji);
  EXPECT_LT(map(0).x, map(1).x);
  EXPECT_GT(map(2).y, map(0).y);
  EXPECT_EQ(map.line(0, 1).size(), 1U);
}

TEST(Projection, CutsArcsAtTheRimOfTheWorld) {
  const PointSet world({{170, 0}, {-170, 0}, {0, 0}}, Metric::sphere);
  const auto strokes = io::Projection(world).line(0, 1);
  ASSERT_EQ(strokes.size(), 2U);
  EXPECT_GT(strokes[0].back().x, strokes[0].front().x);
  EXPECT_DOUBLE_EQ(strokes[0].back().x, -strokes[1].front().x);
}

TEST(Backdrop, WindsHolesAgainstTheOuterRing) {
  const Polygon clockwise{{{0, 0}, {0, 9}, {9, 0}}, {{{1, 1}, {1, 2}, {2, 1}}}};
  EXPECT_EQ(
      io::wound_rings(clockwise, false),
      (std::vector<Line>{{{0, 0}, {9, 0}, {0, 9}, {0, 0}}, {{1, 1}, {1, 2}, {2, 1}, {1, 1}}}));
  const Line across = {{179, 0}, {-179, 0}, {-179, 1}, {179, 0}};
  EXPECT_EQ(io::wound_rings({across}, true)[0], across);
}

TEST(Backdrop, ClipsAVastRingToTheWindow) {
  io::Box box;
  for (const io::Spot& spot :
       io::clipped_ring({{-1e9, -1e9}, {1e9, -1e9}, {0, 1e9}}, {{0, 0}, {4, 3}})) {
    box.add(spot);
  }
  EXPECT_EQ(box.width(), 4);
  EXPECT_EQ(box.height(), 3);
}

class Pictures : public ::testing::Test, protected Workspace {
 protected:
  Pictures() {
    write("<box>.csv",
          "name,x,y\n</script><img src=x>,0,0\nB,4,0\n{{data}},4,3\n]]></text>&amp;,0,3\n");
  }

  /// The strokes in the first group of that class.
  static std::ptrdiff_t strokes(const std::string& svg, const std::string& style) {
    const std::size_t begin = svg.find("<g class=\"" + style);
    if (begin == std::string::npos) return -1;
    return std::ranges::count(svg.substr(begin, svg.find("</g>", begin) - begin), 'M');
  }
};

TEST_F(Pictures, SvgShowsPointsEdgesTreeAndDetour) {
  ASSERT_TRUE(succeeded(run("build '<box>.csv' --id name -t 1.5 --verify -o box.svg")));
  const std::string svg = read("box.svg");
  EXPECT_EQ(strokes(svg, "points"), 4);
  EXPECT_EQ(strokes(svg, "mst"), 3);
  EXPECT_EQ(strokes(svg, "edges"), 1);
  EXPECT_EQ(strokes(svg, "detour"), 2);
  EXPECT_TRUE(contains(svg, "worst detour, 1.4×"));
  EXPECT_TRUE(contains(svg, "&#60;/script&#62;"));
  EXPECT_EQ(svg.find("<box>"), std::string::npos);
}

TEST_F(Pictures, SvgLeavesOutNamesThatWouldOverlap) {
  write("crowd.csv", "name,x,y\nfirst,0,0\nsecond,1,0\nthird,2,0\nfar,1000,0\n");
  const std::string svg = run("build crowd.csv --id name -q -o crowd.svg && cat crowd.svg").out;
  for (const char* name : {">first<", ">second<", ">far<"}) EXPECT_TRUE(contains(svg, name));
  EXPECT_EQ(svg.find(">third<"), std::string::npos);
}

TEST_F(Pictures, DrawShowsAnyEdgeListAndJudgesNothing) {
  write("edges.txt", "0 2\n0 1\n");
  const std::string plain = run("draw '<box>.csv' edges.txt -o -").out;
  EXPECT_EQ(strokes(plain, "mst"), 1);
  EXPECT_EQ(strokes(plain, "detour"), -1);
  EXPECT_TRUE(contains(plain, "1 of the MST's 3 edges"));
  const Outcome measured = run("draw '<box>.csv' edges.txt --measure -o -");
  EXPECT_TRUE(succeeded(measured));
  EXPECT_TRUE(contains(measured.out, "no path from "));
}

TEST_F(Pictures, SvgShowsTheMapAndKeptEdgesApart) {
  write("pond.wkt", "POLYGON ((1 -1, 3 -1, 3 1, 1 1), (1.5 0, 2.5 0, 2 0.5))");
  write("built.txt", "0 1\n");
  ASSERT_TRUE(succeeded(run("build '<box>.csv' --avoid pond.wkt --keep built.txt -t 9 -o a.svg")));
  const std::string svg = read("a.svg");
  EXPECT_EQ(strokes(svg, "avoid"), 2);
  EXPECT_EQ(strokes(svg, "kept"), 1);
  EXPECT_EQ(strokes(svg, "added"), 2);
  EXPECT_EQ(strokes(svg, "mst"), -1);
  EXPECT_LT(svg.find("<g class=\"avoid"), svg.find("<g class=\"kept"));
  // The kept edge bends at two corners.
  const std::string kept = svg.substr(svg.find(" d=", svg.find("<g class=\"kept")));
  EXPECT_EQ(std::ranges::count(kept.substr(0, kept.find("/>")), 'l'), 3);
}

TEST_F(Pictures, SvgGivesJunctionsNoDot) {
  write("road.wkt", "LINESTRING (0 1, 2 1)\nLINESTRING (2 1, 4 1)\n");
  const std::string svg = run("draw '<box>.csv' road.wkt --measure -o -").out;
  EXPECT_EQ(strokes(svg, "points"), 4);
  EXPECT_EQ(strokes(svg, "edges"), 2 + 4);
}

/// Pages in a real browser. viewer_checks.js acts as their user.
class SlowViewer : public Pictures {
 protected:
  void SetUp() override {
    if (shell("command -v chromium").status != 0) GTEST_SKIP() << "chromium is missing";
  }

  /// Builds a page, calls one function of viewer_checks.js in it, and returns what that logged.
  std::string browse(const std::string& arguments, const std::string& check) const {
    const Outcome outcome =
        run("build -q -o page.html " + arguments +
            " && '" GEOSPANNER_SOURCE_DIR "/tests/io/pictures/browse.sh' page.html " + check);
    EXPECT_TRUE(succeeded(outcome));
    return outcome.out;
  }
};

TEST_F(SlowViewer, RoutesPansAndZoomsInThePlane) {
  EXPECT_EQ(browse("'<box>.csv' --id name -t inf --verify", "plane"),
            "title &lt;box&gt;.csv; images 0; tree painted true; "
            "&lt;/script&gt;&lt;img src=x&gt; to {{data}}: stretch 1.4000; "
            "7 along 2 edges, 5 direct; dragged by 30,-20; zoomed in true; cursor stays true; "
            "{{data}} to ]]&gt;&lt;/text&gt;&amp;amp;: stretch 2.5000\n");
}

TEST_F(SlowViewer, PaintsTheMapAndFollowsRoutes) {
  write("pair.csv", "x,y\n0,0\n10,0\n");
  write("wall.wkt", "POLYGON ((4 -3, 6 -3, 6 4, 4 4))");
  EXPECT_EQ(browse("pair.csv --avoid wall.wkt", "map"),
            "obstacle 61,51,80; beside it 11,18,32; route painted true; "
            "point 0 to point 1: 1.2000 times the straight line\n");
}

TEST_F(SlowViewer, RotatesACloud) {
  write("pole.csv", "x,y,z\n0,0,0\n0,0,1\n1,1,0\n");
  EXPECT_EQ(browse("pole.csv", "cloud"), "overlap true; overlap false; top is higher true\n");
}

TEST_F(SlowViewer, RoutesAcrossAHundredThousandPoints) {
  ASSERT_TRUE(succeeded(run("generate grid -n 102400 -o grid.csv")));
  // The base holds every side of the grid's squares, and at this stretch no diagonal is kept.
  EXPECT_EQ(browse("grid.csv --base delaunay -t 1.5", "corners"),
            "point 0 to point 102399: stretch 1.4142; 638 along 638 edges, 451.13 direct\n");
}

TEST_F(SlowViewer, AgreesWithTheProgramOnTheGlobe) {
  const std::string arguments = "'" GEOSPANNER_SOURCE_DIR "/samples/europe.csv' --verify";
  const std::string seen = browse(arguments + " --report report.json", "globe");
  EXPECT_NEAR(std::stod(seen), std::stod(value_in(read("report.json"), "measured_stretch")), 1e-9);
  EXPECT_TRUE(contains(seen, "all in view true; north is up true; east is right true"));
}

}  // namespace
}  // namespace geospanner::test
