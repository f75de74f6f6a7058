// Networks on their way to and from other programs: GAL, GWT and GraphML.
#include <gtest/gtest.h>

#include <string>

#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

class Neighbours : public ::testing::Test, protected Workspace {
 protected:
  /// The ids are the numbers of other rows, so that a mix-up shows.
  Neighbours() { write("towns.csv", "code,name,x,y\n3,Le Mans,0,0\n1,Ayr,3,0\n2,Ely,3,4\n"); }

  /// The edges that `draw` reads, as CSV.
  std::string edges_in(const std::string& arguments) const {
    const Outcome outcome =
        shell("geospanner draw towns.csv -q -o e.csv " + arguments + " && cut -d, -f1-3 e.csv");
    return outcome.out + outcome.err;
  }

  static constexpr const char* tree = "u,v,length\n0,1,3\n1,2,4\n";
};

TEST_F(Neighbours, BuildCountsFromOneOrWritesTheIds) {
  EXPECT_TRUE(contains(run("build towns.csv -o n.gal -o n.gwt").out, "counts the points from 1"));
  EXPECT_EQ(read("n.gal"), "3\n1 1\n2\n2 2\n1 3\n3 1\n2\n");
  EXPECT_EQ(read("n.gwt"), "0 3 towns ogc_fid\n1 2 3\n2 1 3\n2 3 4\n3 2 4\n");
  EXPECT_TRUE(contains(run("build towns.csv --id name -o n.gal").out, "underscore"));
  EXPECT_EQ(read("n.gal"), "0 3 towns name\nLe_Mans 1\nAyr\nAyr 2\nLe_Mans Ely\nEly 1\nAyr\n");
  write("twins.csv", "name,x,y\na b,0,0\na_b,1,1\n");
  EXPECT_TRUE(refused(run("build twins.csv --id name -o t.gwt"), "several would be 'a_b'"));
}

TEST_F(Neighbours, ReadBackOntoTheRightPoints) {
  for (const std::string file : {"n.gal", "n.gwt"}) {
    ASSERT_TRUE(succeeded(run("build towns.csv -o " + file)));
    EXPECT_EQ(edges_in(file), tree);
    EXPECT_EQ(edges_in(file + " --id code"), tree);
    for (const char* id : {" --id code", " --id name"}) {
      const std::string arguments = file + id;
      ASSERT_TRUE(succeeded(run("build towns.csv -o " + arguments)));
      EXPECT_EQ(edges_in(arguments), tree) << arguments;
      EXPECT_TRUE(contains(edges_in(file), "with --id")) << arguments;
    }
    EXPECT_TRUE(succeeded(run("verify towns.csv --id name -t 2 " + file)));
    EXPECT_TRUE(
        contains(run("query " + file + " 'Le Mans' Ely --points towns.csv --id name").out, ",7,"));
  }
}

TEST_F(Neighbours, OtherProgramsCountFromZeroOrUseIds) {
  write("zero.gal", "3\n0 1\n1\n1 2\n0 2\n2 1\n1\n");
  EXPECT_EQ(edges_in("zero.gal"), tree);
  write("ids.gal", "3\n3 1\n1\n1 2\n3 2\n2 1\n1\n");
  EXPECT_EQ(edges_in("ids.gal --id code"), tree);
  write("open.gwt", "0 3 a Unknown\n1 2 1\n");
  EXPECT_TRUE(contains(edges_in("open.gwt"), "pass --one-based, or add the line '0 0 0'"));
  EXPECT_EQ(edges_in("open.gwt --one-based"), "u,v,length\n0,1,3\n");
  write("open.gwt", read("open.gwt") + "0 0 0\n");
  EXPECT_EQ(edges_in("open.gwt"), "u,v,length\n1,2,4\n");
  write("short.gal", "2\n1 1\n2\n2 1\n1\n");
  EXPECT_TRUE(contains(edges_in("short.gal"), "a graph on 2 points"));
  write("l.adjlist", "1 0 2\n");
  EXPECT_EQ(edges_in("l.adjlist"), tree);
  write("i.graphml",
        "<graphml><graph><node id='n0'/><node id='n1'/><node id='n2'/><edge source='n0' "
        "target='n1'/><edge source='n1' target='n2'/></graph></graphml>");
  EXPECT_EQ(edges_in("i.graphml"), tree);
}

TEST_F(Neighbours, AreNotTakenForPoints) {
  ASSERT_TRUE(succeeded(run("build towns.csv -o n.gwt")));
  EXPECT_TRUE(refused(run("verify n.gwt towns.csv"), "it holds a graph, not points"));
}

TEST_F(Neighbours, QueryTakesPairsOfTuples) {
  write("grid.txt", "(0, 0) (0, 1) {'length': 2}\n");
  write("pairs.txt", "(0, 1) (0, 0)\n");
  EXPECT_TRUE(contains(run("query grid.txt --pairs pairs.txt").out, "\"(0, 1)\",\"(0, 0)\",2,"));
}

TEST_F(Neighbours, SparsifyReadsBackWhatItWrites) {
  write("g.csv", "u,v,length\n\"<a & \"\"b\"\">\",#c,0.1\n#c,Köln,2\nalone,alone,1\n");
  EXPECT_TRUE(contains(run("sparsify g.csv -o k.csv -o k.gal -o k.gwt -o k.graphml").out,
                       "k.gwt has no line for the vertices without neighbours (1)"));
  EXPECT_EQ(run("sparsify k.graphml -o -").out, read("k.csv"));
  EXPECT_TRUE(read("k.gwt").ends_with("Köln _c 2\n"));
  for (const std::string file : {"k.gal", "k.gwt", "k.graphml"}) {
    EXPECT_TRUE(succeeded(run("verify --graph g.csv -t 1 " + file)));
    EXPECT_TRUE(
        contains(run("sparsify " + file).out, file == "k.gwt" ? "3 vertices" : "4 vertices"));
  }
}

}  // namespace
}  // namespace geospanner::test
