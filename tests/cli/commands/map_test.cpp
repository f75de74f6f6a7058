// The map flags, --keep and layers of lines through the real program, without GDAL.
#include <string>
#include <utility>

#include "support/map_scenes.hpp"

namespace geospanner::test {
namespace {

using OnAMap = MapScenes;
using Keeping = MapScenes;
using LinesAsInput = MapScenes;

TEST_F(OnAMap, EdgesGoRoundObstacles) {
  EXPECT_EQ(out("build pair.csv --avoid wall.csv -o -"), "u,v,length\n0,1,12\n");
  EXPECT_EQ(out("build pair.csv --avoid - -q -o a.wkt < wall.csv && cat a.wkt"),
            "u,v,length,WKT\n0,1,12,\"LINESTRING (0 0, 4 -3, 6 -3, 10 0)\"\n");
  write("lower.wkt", "POLYGON ((4 -30, 6 -30, 6 -3, 4 -3))");
  EXPECT_EQ(
      out("build pair.csv --avoid wall.csv --avoid lower.wkt -q -o a.wkt && cut -d'(' -f2 a.wkt"),
      "u,v,length,WKT\n0 0, 4 4, 6 4, 10 0)\"\n");
}

TEST_F(OnAMap, APointOutsideKeepsItsNumberAndIsCounted) {
  write("some.csv", "name,x,y\nC,5,6\nnone,,\nA,0,0\nB,10,0\n");
  const std::string build = "build some.csv --id name --within land.wkt --verify";
  const std::string summary = out(build + " -o edges.csv");
  EXPECT_EQ(read("edges.csv"), "u,v,length,u_id,v_id\n2,3,12,A,B\n");
  EXPECT_TRUE(contains(summary, "no edge for 1 point outside the allowed area: point 0 (C)"));
  write("from_one.csv", "u,v\n3,4\n");
  EXPECT_TRUE(contains(out("verify some.csv from_one.csv --one-based --within land.wkt"),
                       "allowed area: point 1"));
  EXPECT_TRUE(contains(summary, "none for 2 pairs"));
  EXPECT_TRUE(contains(summary, "over shortest allowed routes"));
  const std::string json = report(build);
  EXPECT_EQ(number(json, "components"), 2);
  EXPECT_EQ(number(json, "points_outside"), 1);
  EXPECT_EQ(number(json, "measured_stretch"), 1);
  EXPECT_EQ(number(json, "distinct_length"), -1);
  out(build + " --components parts.svg");
  EXPECT_TRUE(contains(read("parts.svg"), "class=\"within\""));
}

TEST_F(OnAMap, RoutesAlongLinesShareGround) {
  EXPECT_EQ(out("build three.csv --along road.wkt -o -"), "u,v,length\n0,2,11\n1,2,11\n");
  const std::string json = report("build three.csv --along road.wkt --verify");
  EXPECT_EQ(number(json, "weight"), 22);
  EXPECT_EQ(number(json, "distinct_length"), 21);
  EXPECT_EQ(number(json, "longest_link"), 1);
  EXPECT_DOUBLE_EQ(number(json, "measured_stretch"), 1.1);
}

TEST_F(OnAMap, SnapClosesAGap) {
  write("broken.wkt", "LINESTRING (0 0, 4.75 0)\nLINESTRING (5.25 0, 10 0)\n");
  EXPECT_EQ(out("build pair.csv --along broken.wkt -o -"), "u,v,length\n");
  EXPECT_EQ(out("build pair.csv --along broken.wkt --snap 0.5 -o -"), "u,v,length\n0,1,10\n");
  EXPECT_EQ(run("verify pair.csv broken.wkt").status, 1);
  EXPECT_EQ(number(report("verify pair.csv broken.wkt --snap 0.5"), "measured_stretch"), 1);
}

TEST_F(OnAMap, VerifyDrawAndQueryMeasureByRoutes) {
  out("build three.csv --along road.wkt -o edges.csv -o edges.wkt");
  for (const std::string edges : {"edges.csv", "edges.wkt"}) {
    const std::string both = " three.csv " + edges + " --along road.wkt";
    EXPECT_DOUBLE_EQ(number(report("verify" + both + " -t 1.1 --greedy"), "measured_stretch"), 1.1);
    EXPECT_EQ(run("verify" + both + " -t 1.05 --exhaustive").status, 1);
    EXPECT_EQ(number(report("draw" + both + " --measure -o a.svg"), "distinct_length"), 21);
  }
  const std::string query = "query edges.csv B A --points three.csv --id name --along road.wkt";
  EXPECT_EQ(out(query), "from,to,distance,path\nB,A,22,B > C > A\n");
  EXPECT_TRUE(
      contains(out(query + " -q -o way.wkt && cat way.wkt"),
               "1,0,22,B,A,\"LINESTRING (10 0, 10 1, 10 5, 5 5, 5 6, 5 5, 0 5, 0 1, 0 0)\""));
}

TEST_F(OnAMap, WhatIsNotSupportedIsRefusedByName) {
  write("empty.csv", "name,WKT\n");
  write("far.wkt", "POLYGON ((5e5 6e6, 500100 6e6, 5e5 6000100))");
  write("space.csv", "x,y,z\n0,0,0\n10,0,1\n");
  write("edges.csv", "0,2\n");
  const std::pair<const char*, const char*> cases[] = {
      {"build pair.csv --avoid wall.csv --along road.wkt", "--along does not go with --avoid"},
      {"build pair.csv --within land.wkt --base yao", "--within does not go with --base yao"},
      {"build pair.csv --avoid wall.csv --no-prune", "--avoid does not go with --no-prune"},
      {"build pair.csv --avoid wall.csv --metric manhattan", "not go with --metric manhattan"},
      {"build space.csv --along road.wkt", "--dims 2"},
      {"build pair.csv --avoid wall.csv --keep road.wkt", "--avoid does not go with road.wkt"},
      {"build --keep road.wkt --avoid wall.csv", "not go with --keep without POINTS"},
      {"build --keep edges.csv", "takes a layer of lines"},
      {"build --keep road.wkt --id name", "describe points"},
      {"build", "POINTS"},
      {"build pair.csv --one-based", "--keep"},
      {"build pair.csv --snap 1", "--snap joins lines"},
      {"build pair.csv --along road.wkt --snap -1", "0 or more"},
      {"build pair.csv --avoid empty.csv", "--avoid empty.csv: it is empty"},
      {"build pair.csv -o a.ply && geospanner build pair.csv --avoid a.ply", "not read from this"},
      {"build pair.csv --avoid road.wkt", "it holds lines, but polygons are needed"},
      {"build pair.csv --along wall.csv", "it holds polygons, but lines are needed"},
      {"build pair.csv --within far.wkt", "nowhere near"},
      {"build pair.csv --avoid wall.csv -o wall.csv", "wall.csv"},
      {"verify three.csv edges.csv --within land.wkt", "no route for the edge between 0 and 2"},
      {"build three.csv --keep edges.csv --within land.wkt", "no route for the edge"},
      {"verify three.csv edges.csv --snap 1", "--snap joins lines"},
      {"verify three.csv road.wkt -t 2 --greedy", "--greedy does not go with a layer of lines"},
      {"verify three.csv wall.csv", "lines are needed"},
      {"verify --graph edges.csv edges.csv --avoid wall.csv", "--avoid does not go with a graph"},
      {"query edges.csv 0 2 -o way.wkt", "no positions"},
      {"sparsify edges.csv --snap 1", "this graph has none"},
  };
  for (const auto& [arguments, message] : cases) {
    EXPECT_TRUE(refused(run(arguments), message)) << arguments;
  }
}

TEST_F(Keeping, AddsToAListOfEdges) {
  write("built.txt", "3 1\n");
  const std::string build = "build box.csv --keep built.txt --one-based -t 2.5 --verify";
  EXPECT_EQ(out(build + " -o -"), "u,v,length,kept\n0,3,3,0\n1,2,3,0\n0,2,5,1\n");
  const std::string json = report(build);
  EXPECT_EQ(number(json, "edges"), 3);
  EXPECT_EQ(number(json, "added_edges"), 2);
  EXPECT_EQ(number(json, "added_weight"), 6);
  EXPECT_EQ(number(report("build box.csv"), "added_edges"), -1);
}

TEST_F(Keeping, ItsOutputsReadBack) {
  write("built.txt", "0 2\n");
  out("build box.csv --keep built.txt -t 2.5 -o a.csv -o a.tsv -o a.ply -o a.wkt");
  EXPECT_TRUE(contains(read("a.ply"), "property uchar kept\n"));
  for (const std::string file : {"a.csv", "a.tsv", "a.ply", "a.wkt"}) {
    // A kept edge stands in for one of the minimum spanning tree, which is then not asked for.
    EXPECT_EQ(number(report("verify box.csv -t 2.5 " + file), "weight"), 11) << file;
    EXPECT_TRUE(contains(out("draw box.csv -o - " + file), "2 added edges")) << file;
    EXPECT_EQ(number(report("build box.csv -t 2.5 --keep " + file), "added_edges"), 0) << file;
  }
  EXPECT_EQ(out("query a.csv 1 3"), "from,to,distance,path\n1,3,11,1 2 0 3\n");
}

TEST_F(Keeping, WorksOnAMap) {
  write("built.txt", "0 1\n");
  EXPECT_EQ(out("build three.csv --keep built.txt --along road.wkt -t 3 --verify -o -"),
            "u,v,length,kept\n0,2,11,0\n0,1,20,1\n");
}

TEST_F(Keeping, FindsTheMissingLinksOfLines) {
  write("bend.wkt", "LINESTRING (0 0, 0 10)\nLINESTRING (0 10, 2 10, 2 0)\n");
  out("build --keep bend.wkt --verify -o a.wkt");
  EXPECT_EQ(read("a.wkt"),
            "u,v,length,kept,WKT\n0,2,2,0,\"LINESTRING (0 0, 2 0)\"\n"
            "0,1,10,1,\"LINESTRING (0 0, 0 10)\"\n1,2,12,1,\"LINESTRING (0 10, 2 10, 2 0)\"\n");
  EXPECT_EQ(number(report("build --keep a.wkt"), "added_edges"), 0);
}

TEST_F(Keeping, NumbersJunctionsAfterAllThePoints) {
  write("some.csv", "name,x,y\nA,0,0\nB,10,0\nnone,,\n");
  EXPECT_EQ(out("build some.csv --id name --keep road.wkt -t 2.1 --verify -o - -o a.wkt"),
            "u,v,length,u_id,v_id,kept\n0,3,1,A,junction 3,0\n1,4,1,B,junction 4,0\n"
            "3,4,18,junction 3,junction 4,1\n");
  EXPECT_EQ(number(report("verify some.csv a.wkt -t 2.1"), "measured_stretch"), 2);
}

TEST_F(LinesAsInput, VerifyNamesTheWorstDetourByRoad) {
  const Outcome outcome = run("verify three.csv road.wkt --id name -t 1.5");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(contains(outcome.out, "stretch 2, between 0 (A) and 1 (B)"));
  const std::string json = report("verify three.csv - --exhaustive < road.wkt");
  EXPECT_EQ(number(json, "measured_stretch"), 2);
  EXPECT_EQ(number(json, "weight"), 18);
  EXPECT_EQ(number(json, "points"), 3);
}

TEST_F(LinesAsInput, ComeBackOutOfSparsifyWithTheirGeometry) {
  write("net.csv",
        "id;geom\n1;LINESTRING (0 0, 3 4, 6 0)\n2;LINESTRING (6 0, 6 -8)\n"
        "3;LINESTRING (6 -8, 0 -8, 0 0)\n");
  out("sparsify net.csv -t 1.5 --verify -o kept.wkt -o kept.csv");
  EXPECT_EQ(read("kept.wkt"),
            "u,v,length,WKT\n1,2,8,\"LINESTRING (6 0, 6 -8)\"\n"
            "0,1,10,\"LINESTRING (0 0, 3 4, 6 0)\"\n");
  write("theirs.wkt", "LINESTRING (6 -8, 6 0, 3 4, 0 0)\n");
  for (const std::string kept : {"kept.wkt", "kept.csv", "theirs.wkt"}) {
    EXPECT_DOUBLE_EQ(number(report("verify --graph net.csv " + kept), "measured_stretch"),
                     18. / 14);
  }
  write("half.wkt", "LINESTRING (0 0, 3 4)\n");
  EXPECT_TRUE(refused(run("verify --graph net.csv half.wkt"), "ends at 3 4"));
}

TEST_F(LinesAsInput, AnswerQueries) {
  EXPECT_EQ(out("query road.wkt 0 1"), "from,to,distance,path\n0,1,18,0 1\n");
  EXPECT_TRUE(contains(out("query road.wkt A C --points three.csv --id name"), "A,C,11,"));
  EXPECT_EQ(out("query road.wkt 1 0 -q -o way.wkt && cat way.wkt"),
            "u,v,length,WKT\n1,0,18,\"LINESTRING (10 1, 10 5, 0 5, 0 1)\"\n");
}

TEST_F(LinesAsInput, EquallyLongLinesKeepTheirOwnCourses) {
  write("ring.wkt", "LINESTRING (0 0, 5 5, 10 0)\nLINESTRING (0 0, 5 -5, 10 0)\n");
  const std::string lines = out("draw pair.csv ring.wkt -q -o a.wkt && cat a.wkt");
  EXPECT_TRUE(contains(lines, "(0 0, 5 5, 10 0)"));
  EXPECT_TRUE(contains(lines, "(0 0, 5 -5, 10 0)"));
}

TEST(TableOfLines, IsNoEdgeListWhenItHoldsMarkupOrOnlyItsHeader) {
  const Workspace workspace;
  const std::string row = "<b>High Street</b>,\"LINESTRING (0 0, 3 4)\"\n";
  for (const std::string& table : {"name,WKT\n" + row, row}) {
    workspace.write("ways.csv", table);
    EXPECT_EQ(workspace.run("sparsify ways.csv -t 3 -q -o -").out, "u,v,length\n0,1,5\n");
  }
  workspace.write("ways.csv", "name,WKT\n");
  EXPECT_TRUE(refused(workspace.run("sparsify ways.csv -t 3"), "holds no geometry"));
}

}  // namespace
}  // namespace geospanner::test
