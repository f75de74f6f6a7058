// The graph readers on files as people save them, and on broken ones.
#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <string>

#include "formats/graph_text.hpp"
#include "support/point_samples.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

TEST(EdgeList, ReadsOneGraphHoweverItWasSaved) {
  const std::string files[] = {
      "10 20 1.5\n20 5 0\n",
      "u,v,length\r10,20,1.5\r20,5,-0\r",
      "\uFEFFFrom;To;km\r\n10;20;1,5;\r\n\r\n20;5;0;\r\n",
      utf16(u"source\ttarget\tweight\n10\t20\t1.5\n20\t5\t0\n", false),
      "# Roads\n# FromNodeId\tToNodeId\tWeight\n10\t20\t1.5\n# more\n20\t5\t0\n",
      "Roads of 2020\n\nid,Length (m),Target,Source,year\n1,1.5,20,10,1990\n2,0,5,20,1991\n",
      ",one,other,km\n0,10,20,1.5\n1,20,5,0\n",
      "\"u\",\"v\",\"lanes\",\"edge_weight\"\n\"10\",\"20\",2,\"1.5\"\n\"20\",\"5\",4,\"0\"\n",
      "10 -> 20 1.5\n20 -> 5 0 # free\n",
      "10 20 {'a': 'b c', 'weight': 1.5}\n20 5 {'weight': np.float64(0.0), 'a': 1}\n",
      "1.0e+01 2.0e+01 1.5e+00\n2.0e+01   5.0e+00 0.0e+00",
  };
  for (const std::string& file : files) {
    EXPECT_EQ(graph_text("g.txt", file), "3: 10-20:1.5 20-5:0") << file;
  }
}

TEST(EdgeList, KeepsNamesAndSparseNumbers) {
  EXPECT_EQ(graph_text("g", "9000000000000000000 -7\n-7 0\n"),
            "3: 9000000000000000000--7:1 -7-0:1");
  EXPECT_EQ(graph_text("g", "7 8\n007 7\n"), "3: 7-8:1 007-7:1");
  EXPECT_EQ(graph_text("g", "1 2\n2 99999999999999999999\n"), "3: 1-2:1 2-99999999999999999999:1");
  EXPECT_EQ(graph_text("g", "from,to\n\"Bar, Le\",Nice\nNice,K\xF6ln\n"),
            "3: Bar, Le-Nice:1 Nice-Köln:1");
  EXPECT_EQ(graph_text("g", "from;to\n1;1.000\n"), "2: 1-1.000:1");
  EXPECT_EQ(graph_text("g", ""), "0:");
}

TEST(EdgeList, NumbersItsVerticesAsAPlainMapDoes) {
  std::mt19937_64 random(1);
  for (int round = 0; round < 200; ++round) {
    // Dense numbers, sparse ones, and from some row on huge ones or names.
    const std::uint64_t range = round % 2 == 0 ? 30 : 2'000'000'000;
    const std::string rare = round % 3 == 0 ? "" : round % 3 == 1 ? "700000000000" : "x";
    std::vector<std::string> ends, order;
    std::string text;
    for (int i = 0; i < 40; ++i) {
      ends.push_back((random() % 16 == 0 ? rare : "") +
                     std::to_string(random() % range % 1'000'000));
      text += ends.back() + (i % 2 == 0 ? ' ' : '\n');
      if (std::ranges::count(order, ends.back()) == 0) order.push_back(ends.back());
    }
    if (text.find('x') == std::string::npos) {
      std::ranges::sort(order, {}, [](const std::string& name) { return std::stoll(name); });
    }
    const auto file =
        read_graph(io::Input::from_bytes("g", text), {"", {}, false, {.header = false}});
    ASSERT_EQ(file.graph.vertices, order.size());
    for (std::size_t i = 0; i < ends.size(); ++i) {
      const Edge& edge = file.graph.edges[i / 2];
      const Vertex end = i % 2 == 0 ? edge.u : edge.v;
      ASSERT_EQ(order[end], ends[i]) << text;
      ASSERT_EQ(file.names[end], ends[i]) << text;
    }
  }
}

TEST(EdgeList, NotesNamesThatDifferOnlyInCase) {
  const auto file = read_graph(io::Input::from_bytes("g", "Ayr Ely\nAYR Bath\n"), {});
  EXPECT_TRUE(contains(file.notes.back(), "'Ayr' and 'AYR' are different vertices"));
}

TEST(EdgeList, NeverTakesAnEdgeForAHeader) {
  EXPECT_EQ(graph_text("g", "a b\nb c\n"), "3: a-b:1 b-c:1");
  EXPECT_EQ(graph_text("g", "u v 2\nv w 3\n"), "3: u-v:2 v-w:3");
  EXPECT_TRUE(contains(graph_text("g", "u v\nv w\n"), "--header yes or --header no"));
  EXPECT_TRUE(contains(graph_text("g", "x y\nu v\np q\n"), "--header yes or --header no"));
  io::GraphReadOptions options;
  options.text.header = false;
  EXPECT_EQ(graph_text("g", "u v\nv w\n", options), "3: u-v:1 v-w:1");
}

TEST(EdgeList, AsksWhichColumnIsTheWeight) {
  const std::string file = "1 2 5 1999\n2 3 6 2001\n";
  EXPECT_TRUE(contains(graph_text("g", file), "--columns 1,2,3"));
  EXPECT_EQ(graph_text("g", file, {"", {"2", "1", "4"}, false, {}}), "3: 2-1:1999 3-2:2001");
  EXPECT_EQ(graph_text("g", file, {"", {}, true, {}}), "3: 1-2:1 2-3:1");
  EXPECT_EQ(graph_text("g", "src,dst,timestamp\n1,2,1999\n"), "2: 1-2:1");
  EXPECT_EQ(graph_text("g", "1 2 {}\n2 3 {'a': 4}\n"), "3: 1-2:1 2-3:1");
  EXPECT_EQ(graph_text("g", "p q {'weight': 2.5, 'a': 1}\nq r {'weight': 3, 'a': 1}\n"),
            "3: p-q:2.5 q-r:3");
  const std::string mixed = "1 2 {}\n2 3 {'weight': 4}\n";
  EXPECT_TRUE(contains(graph_text("g", mixed), "line 2: some edges have a 'weight'"));
  EXPECT_EQ(graph_text("g", mixed, {"", {}, true, {}}), "3: 1-2:1 2-3:1");
}

TEST(EdgeList, FollowsTheHeadingsOfTwoColumns) {
  EXPECT_EQ(graph_text("g", "to,from\n1,2\n"), "2: 2-1:1");
}

TEST(EdgeList, ReadsASquareTableOfDistances) {
  EXPECT_EQ(graph_text("g", ",P,Q,R\nP,0,1.5,2\nQ,1.5,0,\nR,-,4,0\n"),
            "3: P-Q:1.5 P-R:2 Q-P:1.5 R-Q:4");
  EXPECT_EQ(graph_text("g", ",0,1\n0,0,3\n1,3,0\n", {"", {}, true, {}}), "2: 0-1:1 1-0:1");
  EXPECT_TRUE(contains(graph_text("g", "town;P;Q\nP;0;2\nQ;-2;0\n"), "line 3: the weight is -2"));
  EXPECT_EQ(graph_text("g", "P,Q,R\n0,1,0\n1,0,4\n0,4,0\n"), "3: P-Q:1 Q-P:1 Q-R:4 R-Q:4");
  EXPECT_EQ(graph_text("g", "0 7 0 0\n0 0 0 8\n0 0 0 0\n9 0 0 0\n"), "3: 0-1:7 1-3:8 3-0:9");
}

TEST(EdgeList, NeverTakesDistancesForVerticesOrEdgesForDistances) {
  for (const char* text :
       {",P,Q,R\np,0,1,2\nq,1,0,4\nr,2,4,0\n", ",P,Q,R\nP,0,1,2\nQu,5,0,4\nR,2,4,0\n",
        ",P,Q,R\nP,0,1,2\nQ,1,0,4\nR,2,4,0\nTotal,3,5,6\n", "R,Q,P,\n2,1,0,P\n4,0,1,Q\n0,4,2,R\n",
        "0 5 2\n5 0 3\n2 3 0\n", "0 1 2 3 4\n1 0 2 3 4\n2 2 0 1 1\n3 3 1 0 1\n",
        "x,y\n0.5,2\n1,3\n", "to,length\nAyr,2\n"}) {
    EXPECT_TRUE(contains(graph_text("g", text), "--columns")) << text;
  }
  EXPECT_EQ(graph_text("g", ",0,1\n0,5,6\n1,6,7\n"), "3: 5-6:1 6-7:1");
  EXPECT_EQ(graph_text("g", "1.1 1.2\n", {"", {"1", "2"}, false, {}}), "2: 1.1-1.2:1");
}

TEST(EdgeList, KnownHeadingsSettleTheSeparator) {
  EXPECT_EQ(graph_text("g", "u,v,length\n0 1,2 3,1\n"), "2: 0 1-2 3:1");
  EXPECT_EQ(graph_text("g", "u,v,length\na;3;b,c,1\n"), "2: a;3;b-c:1");
  EXPECT_EQ(graph_text("g", "u v length\n0 1 2,5\n"), "2: 0-1:2.5");
}

TEST(EdgeList, VerticesMayBeCalledLikeItsColumns) {
  EXPECT_EQ(graph_text("g", "u,v,length\nv,a,1\nv,b,2\n"), "3: v-a:1 v-b:2");
  EXPECT_EQ(graph_text("g", "u,v,length\nlength,7,2\n"), "2: length-7:2");
  EXPECT_EQ(graph_text("g", ",u,v\nu,0,2\nv,,0\n"), "2: u-v:2");
}

TEST(GraphFormats, MatrixMarketNamesAreTextThatATableCanHold) {
  const auto named = [](const std::string& name) {
    return graph_text(
        "g", "%%MatrixMarket matrix coordinate pattern general\n% geospanner: vertex " + name +
                 "\n% geospanner: vertex z\n2 2 1\n1 2\n");
  };
  EXPECT_EQ(named("a%0D%0Ab%0D\uFEFFc"), "2: a\nb\nc-z:1");
  EXPECT_TRUE(contains(named("a%00"), "line 2: the vertex name holds a zero byte"));
}

TEST(GraphFormats, ReadMetis) {
  EXPECT_EQ(graph_text("g.graph", "% c\n5 2\n2\n1 4\n\n% c\n2\n"), "5: 1-2:1 2-4:1");
  EXPECT_EQ(graph_text("g.metis", "2 1 111 2\n1 5 6 2 7\n1 5 6 1 7\n"), "2: 1-2:7");
  EXPECT_EQ(graph_text("g", "2 1 010\n9 2\n9 1\n", {"metis", {}, false, {}}), "2: 1-2:1");
}

TEST(GraphFormats, ReadMatrixMarket) {
  const std::string banner = "%%MatrixMarket matrix ";
  EXPECT_EQ(graph_text("g", banner + "coordinate pattern symmetric\n%\n4 4 2\n2 1\n3 3\n"),
            "4: 2-1:1 3-3:1");
  EXPECT_EQ(
      graph_text(
          "g",
          utf16(u"%%MatrixMarket matrix Coordinate Real General\r\n2 2 2\r\n1 2 .5\r\n2 1 0\r\n",
                false)),
      "2: 1-2:0.5 2-1:0");
  EXPECT_EQ(graph_text("g", banner + "array real symmetric\n3 3\n0\n4\n0\n0\n5\n0\n"),
            "3: 2-1:4 3-2:5");
  EXPECT_EQ(graph_text("g", banner + "array integer general\n2 2\n0\n4\n5\n0\n"), "2: 2-1:4 1-2:5");
  EXPECT_EQ(
      graph_text("g", banner + "coordinate real general\n2 2 1\n1 2 -3\n", {"", {}, true, {}}),
      "2: 1-2:1");
}

TEST(GraphFormats, ReadDimacs) {
  EXPECT_EQ(graph_text("-", "c roads\np sp 3 2\nc arcs\na 1 2 7\na 2 1 8\n"), "3: 1-2:7 2-1:8");
  EXPECT_EQ(graph_text("g.txt", utf16(u"c roads\rp sp 2 1\ra 1 2 7\r", false)), "2: 1-2:7");
  EXPECT_EQ(graph_text("g.col", "p edge 2 1\ne 1 2\n"), "2: 1-2:1");
  EXPECT_EQ(graph_text("g.gr", "p tw 3 1\n3 2\n"), "3: 3-2:1");
}

TEST(GraphFormats, NameThePlaceAndCauseOfAFault) {
  const std::string banner = "%%MatrixMarket matrix coordinate real general\n";
  expect_graph_faults({
      {"g.txt", "1 2 3\n2 3 -1\n", "line 2: the weight is -1"},
      {"g.txt", "1 2 3\n2 3 nan\n", "line 2: the weight is NaN"},
      {"g.txt", "1 2 3\n2 3 1e999\n", "line 2: the weight is inf"},
      {"g.txt", "1 2 3\n2 3 4\n3 4\n", "line 3: the row has 2 fields"},
      {"g.csv", "u,v,w\n1,2,3\n,3,4\n", "line 3: column 'u' is empty"},
      {"g.csv", "1\n2\n", "need two vertices"},
      {"g.graph", "", "it is empty"},
      {"g.graph", "2 1 1\n2 -4\n1 -4\n", "line 2: the weight is -4"},
      {"g.graph", "2 1 1\n2\n1 4\n", "line 2: the weight is missing"},
      {"g.graph", "2 1\n3\n1\n", "line 2: there is no vertex 3"},
      {"g.graph", "2 1\n\n2\n1\n", "line 4: this is past the 2 vertices"},
      {"g.graph", "3 2\n2\n1 3\n", "vertices 2 and 3 disagree"},
      {"g.graph", "2 1 1\n2 4\n1 5\n", "vertices 1 and 2 disagree"},
      {"g.graph", "2 2000000000\n2\n1\n", "declares 2,000,000,000 edges but the file holds 1"},
      {"g.graph", "1 2 7\n", "--format edges"},
      {"g.mtx", "2 2 1\n1 2 3\n", "line 1: a Matrix Market file starts"},
      {"g.mtx", banner + "2 3 0\n", "give a square one"},
      {"g.mtx", banner + "2 2 1\n0 1 1\n", "line 3: there is no vertex 0"},
      {"g.mtx", banner + "2 2 1\n1 2 nan\n", "line 3: the weight is NaN"},
      {"g.mtx", banner + "2 2 1\n1 2 3 4\n", "line 3: '4' is left over"},
      {"g.mtx", banner + "2 2 2\n1 2 3\n", "cut short"},
      {"g.mtx", banner + "9000000000 9000000000 0\n", "line 2: the number of rows"},
      {"g.mtx", "%%MatrixMarket matrix coordinate complex general\n", "the field is 'complex'"},
      {"g.mtx", "%%MatrixMarket matrix array real general\n2000000000 2000000000\n1\n",
       "cut short"},
      {"g.gr", "a 1 2 3\n", "line 1: a DIMACS graph starts"},
      {"g.gr", "p sp 2 1\na 1 2 -3\n", "line 2: the weight is -3"},
      {"g.gr", "p sp 2 1\nv 1 2 3\n", "line 2: the line is neither"},
      {"g.gr", "p sp 2 1\na 1 2 3\na 2 1 3\n", "declares 1 arc but the file holds 2"},
      {"-", "graph g {\n1 -- 2\n}\n", "save it as a CSV list of edges"},
      {"g.txt", "NAME: a\nNODE_COORD_SECTION\n1 2 3\n", "it holds points"},
      {"g.txt", "New York Ayr 5\nAyr Ely 3\nEly Bath 2\n", "line 1: the row has 4 fields"},
      {"g.gml", "", "save it as a CSV list of edges"},
  });
}

}  // namespace
}  // namespace geospanner::test
