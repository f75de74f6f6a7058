// The graph formats of other fields, and how they are told from a list of edges.
#include <gtest/gtest.h>

#include <string>
#include <utility>

#include "formats/graph_text.hpp"
#include "support/point_samples.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

TEST(SpatialWeights, GalListsEveryVertex) {
  const std::string records = "1 1\n2\n3 0\n\n2 1\n1\n";
  for (const char* name : {"g.gal", "g.txt"}) {
    for (const std::string header : {"3\n", "0 3 \"my towns\" POLY_ID\r\n"}) {
      EXPECT_EQ(graph_text(name, header + records), "3: 1-2:1 2-1:1") << name << header;
    }
  }
  EXPECT_EQ(graph_text("g.GAL", "3\n#a 2\nb\n007\nb 0\n007 0"), "3: #a-b:1 #a-007:1");
  EXPECT_TRUE(
      contains(graph_text("star.txt", "3\n1 0\n2 0\n3 0\n"), "line 1: the row has 1 field"));
}

TEST(SpatialWeights, AnEdgeWithARemarkIsNoHeader) {
  EXPECT_EQ(graph_text("g", "0 1 2.5 old toll road\n1 2 3\n2 3 4\n", with_weight("3")),
            "4: 0-1:2.5 1-2:3 2-3:4");
}

TEST(SpatialWeights, GwtCountsVerticesThatItNeverNames) {
  for (const char* name : {"g.gwt", "g"}) {
    EXPECT_EQ(graph_text(name, "0 5 towns.shp ID\n1 2   1.5\n4 4 0\n"), "5: 1-2:1.5");
  }
  EXPECT_EQ(graph_text("g.gwt", "3\n0 2 7\n"), "3: 0-2:7");
  EXPECT_EQ(graph_text("g.gwt", "0 9 a FIPS\n37009 37005 7\n"), "2: 37009-37005:7");
}

TEST(TsplibGraph, ReadsAMatrixInEveryLayout) {
  // The distance between i < j is 10 i + j.
  const std::pair<std::string, std::string> layouts[] = {
      {"UPPER_ROW", "12 13 14\n23 24\n34"},
      {"LOWER_COL", "12 13 14 23 24 34"},
      {"LOWER_ROW", "12\n13 23\n14 24 34"},
      {"UPPER_COL", "12 13\n23 14\n24 34"},
      {"UPPER_DIAG_ROW", "0 12 13 14 0 23 24 0 34 0"},
      {"LOWER_DIAG_COL", "0 12 13 14 0 23 24 0 34 0"},
      {"LOWER_DIAG_ROW", "0 12 0 13 23 0 14 24 34 0"},
      {"UPPER_DIAG_COL", "0 12 0 13 23 0 14 24 34 0"},
      {"FULL_MATRIX", "-1 12 13 14\n12 9999 23 24\n13 23 0 34\n14 24 34 0"},
  };
  for (const auto& [layout, values] : layouts) {
    std::string text = "DIMENSION : 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout;
    text += " \nEDGE_WEIGHT_SECTION\n" + values + "\nDISPLAY_DATA_SECTION\n1 0 0\nEOF\n";
    const io::GraphFile file = read_graph(io::Input::from_bytes("g", text), {});
    EXPECT_EQ(file.graph.edges.size(), layout == "FULL_MATRIX" ? 12U : 6U) << layout;
    for (const Edge& listed : file.graph.edges) {
      const Edge edge = make_edge(listed.u, listed.v, listed.length);
      EXPECT_EQ(edge.length, 10 * (edge.u + 1) + edge.v + 1) << layout;
    }
  }
}

TEST(TsplibGraph, ReadsListsOfEdges) {
  const std::string head = "TYPE : HCP\nDIMENSION : 4\nEDGE_DATA_FORMAT : ";
  EXPECT_EQ(graph_text("g", head + "EDGE_LIST\nEDGE_DATA_SECTION\n1 2\n1 3\n-1\nEOF\n"),
            "4: 1-2:1 1-3:1");
  EXPECT_EQ(graph_text("g", head + "ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n4 -1\n-1\n"),
            "4: 1-2:1 1-3:1");
}

TEST(Konect, KeepsTwoSidesApartAndKnowsItsColumns) {
  EXPECT_EQ(graph_text("out.x", "% bip unweighted\n% 2 1 2\n1 1 \n1 2 \n"), "3: L1-R1:1 L1-R2:1");
  EXPECT_EQ(graph_text("g.tsv", "%bip posweighted\n1\t1\t4\t99\n2\t1\t5\t98\n"),
            "3: L1-R1:4 L2-R1:5");
  EXPECT_EQ(graph_text("out.x", "% asym positive\n1 2 4 99\n2 3 5 98\n"), "3: 1-2:4 2-3:5");
}

TEST(Graphml, ReadsWhatOtherProgramsWrite) {
  // NetworkX declares a key once for each type.
  EXPECT_EQ(graph_text("g", R"(<?xml version='1.0' encoding='utf-8'?>
    <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="d2" for="edge" attr.name="weight" attr.type="long"><default>7</default></key>
      <key id="d1" for="edge" attr.name="weight" attr.type="double"/>
      <key id="d0" for="node" attr.name="weight" attr.type="double"/>
      <graph edgedefault="directed"><!-- <node id="no"/> -->
        <node id="a &amp; b"><data key="d0">9</data></node> <node id="c"/> <node id="alone"/>
        <edge source="a &amp; b" target="c"><data key="d1"> 1.5 </data></edge>
        <edge source="c" target="c"><data key="d2"><![CDATA[2]]></data></edge>
        <edge source="c" target="a &amp; b"/>
      </graph></graphml>)"),
            "3: a & b-c:1.5 c-c:2 c-a & b:7");
  // igraph keeps the names apart, and yEd nests graphs and markup.
  EXPECT_EQ(graph_text("g", R"(<graphml><key id="v_name" for="node" attr.name="name"/><graph>
      <node id="n0"><data key="v_name">Ayr</data></node><node id="n1"><data key="v_name">Ely</data></node>
      <edge source="n0" target="n1"/></graph></graphml>)"),
            "2: Ayr-Ely:1");
  EXPECT_EQ(graph_text("g", R"(<graphml><key id="d" for="edge" yfiles.type="edgegraphics"/><graph>
      <node id="g"><graph><node id="g::a"/></graph></node>
      <edge source="g" target="g::a"><data key="d"><y:edge>5</y:edge></data></edge></graph></graphml>)"),
            "2: g-g::a:1");
  EXPECT_EQ(graph_text("g", utf16(u"<?xml version='1.0' encoding='UTF-16'?><graphml><graph>"
                                  u"<edge source='Köln' target='b'/></graph></graphml>",
                                  true)),
            "2: Köln-b:1");
  EXPECT_EQ(graph_text("g",
                       "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph>"
                       "<edge source='K\xF6ln' target='b'/></graph></graphml>"),
            "2: Köln-b:1");
}

TEST(AdjacencyLists, AreReadWhereTheFileShowsThem) {
  const std::string expected = "4: 0-1:1 0-2:1 1-2:1";
  EXPECT_EQ(graph_text("g.adjlist", "0 1 2\n1 2\n2\n3 # alone\n"), expected);
  EXPECT_EQ(graph_text("g.adjlist", "0,1,2\n1,2,\n3,,\n"), expected);
  EXPECT_EQ(graph_text("g", "#save.py\n# GMT Sun Jan  1 10:00:00 2023\n# \n0 1 2\n1 2\n2\n3\n"),
            expected);
  EXPECT_EQ(graph_text("g", "0: 1 2\n1: 2\n2:\n3:\n"), expected);
  EXPECT_EQ(graph_text("g", "0: [1, 2]\n1: [2]\n2: []\n3: []\n"), expected);
  EXPECT_EQ(graph_text("g.adjlist", "(0, 0) (0, 1) (1, 0)\n"),
            "3: (0, 0)-(0, 1):1 (0, 0)-(1, 0):1");
  EXPECT_EQ(graph_text("g", "# a\nb 10\nc 1\n# b\nc 2\n# d\n"), "4: a-b:10 a-c:1 b-c:2");
  EXPECT_EQ(graph_text("g", "# 0\n1\n2\n# 1\n2\n# 3\n"), expected);
}

TEST(AdjacencyLists, DoubtIsRefusedWithAdviceThatWorks) {
  const std::string ring = "0 1 2\n1 2 3\n2 3 0\n3 0 1\n";
  EXPECT_TRUE(
      contains(graph_text("g.txt", ring), "--format adjlist if it is, or pass --format edges"));
  EXPECT_EQ(graph_text("g.txt", ring, with_format("edges")), "4: 0-1:2 1-2:3 2-3:0 3-0:1");
  EXPECT_TRUE(
      graph_text("g.txt", ring, with_format("adjlist")).starts_with("4: 0-1:1 0-2:1 1-2:1"));
  EXPECT_TRUE(contains(graph_text("g.txt", "a b c\nb c\nc\n"), "--format adjlist"));
  const std::string blocks = "# 0\n1 10\n2 5\n# 1\n2 7\n";
  EXPECT_TRUE(contains(graph_text("g.txt", blocks), "--format lgl"));
  EXPECT_EQ(graph_text("g.txt", blocks, with_format("lgl")), "3: 0-1:10 0-2:5 1-2:7");
}

TEST(AdjacencyLists, AnEdgeListIsNotTakenForOne) {
  for (const char* text :
       {"0 1\n1 2\n2 0\n", "Roads\n0 1\n1 2\n2 0\n", "# edges\n0 1\n# more\n1 2\n2 0\n",
        "# 3\n# 3\n0 1\n1 2\n2 0\n", "0 1 1\n1 2 1\n2 0 1\n"}) {
    EXPECT_EQ(graph_text("g.txt", text), "3: 0-1:1 1-2:1 2-0:1") << text;
  }
}

TEST(GraphFormats, ReadEveryFieldThatSciPyWrites) {
  const std::string banner = "%%MatrixMarket matrix ";
  EXPECT_EQ(graph_text("g", banner + "array unsigned-integer symmetric\n%\n2 2\n0\n4\n0\n"),
            "2: 2-1:4");
  const std::pair<std::string, std::string> no_lengths[] = {
      {"coordinate complex hermitian\n2 2 1\n2 1 3 -4\n", "2: 2-1:1"},
      {"array complex general\n2 2\n0 0\n0 4\n0 0\n0 0\n", "2: 2-1:1"},
      {"array real skew-symmetric\n3 3\n-4\n0\n5\n", "3: 2-1:1 3-2:1"},
  };
  for (const auto& [text, edges] : no_lengths) {
    EXPECT_TRUE(contains(graph_text("g", banner + text), "--unweighted"));
    EXPECT_EQ(graph_text("g", banner + text, without_weights()), edges);
  }
}

TEST(GraphFormats, PassOverTheVertexLinesOfDimacs) {
  EXPECT_EQ(graph_text("g", "p edge 2 1\nd 2 L2\nv 0.5 1\nn 1 5\ne 1 2\nn 2 3\n"), "2: 1-2:1");
  EXPECT_EQ(graph_text("g", "p max 2 1\nn 1 s\nn 2 t\na 1 2 9\n"), "2: 1-2:9");
}

TEST(GraphFormats, NameTheFaultsOfTheFormatsOfOtherFields) {
  const std::string matrix = "DIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n";
  const std::string edge = "<graphml><graph>\n<edge source='a' target='b'>";
  std::string many_keys = "<graphml>";
  for (int i = 0; i <= 1000; ++i) many_keys += "<key id='" + std::to_string(i) + "'/>";
  expect_graph_faults({
      {"g.gal", "3\n1 1\n2\n2 1\n1\n", "declares 3 records but the file holds 2"},
      {"g.gal", "2\n1 1\n2 3\n2 1\n1\n", "line 3: '3' is left over"},
      {"g.gal", "2\n1 1\n3\n2 1\n1\n", "declares 2 distinct ids but the file holds 3"},
      {"g.gal", "2\n1 2000000000\n2\n", "ends among the neighbours of '1'"},
      {"g.gwt", "1 2 10\n2 3 7\n", "--format edges"},
      {"g.gwt", "0 2 a b\n1 2\n", "line 2: the weight is missing"},
      {"g.tsp", matrix + "1 2\nEOF\n", "declares 3 distances but the file holds 2"},
      {"g.tsp", matrix + "1 2 3 4\n", "declares 3 distances but the file holds 4"},
      {"g.tsp", matrix + "1 2 -3\n", "line 4: the weight is -3"},
      {"g.tsp", "DIMENSION: 3\nEDGE_WEIGHT_SECTION\n1 2 3\n", "EDGE_WEIGHT_FORMAT"},
      {"g.lgl", "# a\nb 1\nc\n", "line 3: some edges have a 'weight'"},
      {"g.lgl", "a b\n", "--format edges"},
      {"g.adjlist", "0 1 2.5\n", "more like a weight"},
      {"g.adjlist", "1\t2,7\t3,9\n", "more like a weight"},
      {"g.adjlist", "0 1\n1 {'weight': 2}\n", "write_edgelist"},
      {"g.graphml", edge, "line 2: the XML is broken"},
      {"g.graphml", edge + "<data key='weight'>far</data></edge></graph></graphml>", "'far'"},
      {"g.graphml",
       edge + "<data key='weight'>1</data></edge><edge source='b' target='c'/></graph></graphml>",
       "from 'b' to 'c': some edges have"},
      {"g.graphml", "<graphml><graph>\n<edge source='a'/>", "line 2: the <edge> has no target"},
      {"g.graphml", "<graphml><graph/><graph/></graphml>", "a second graph"},
      {"g.graphml", "<graphml><graph><hyperedge/></graph></graphml>", "hyperedge"},
      {"g.graphml", "<!DOCTYPE g [<!ENTITY a 'b'>]><graphml/>", "declares an entity"},
      {"g.graphml", many_keys, "over 1,000 attributes"},
      {"g.xml", "<gexf/>", "not GraphML"},
  });
}

}  // namespace
}  // namespace geospanner::test
