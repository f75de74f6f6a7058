// sparsify, verify --graph and query, run as a user would.
#include <gtest/gtest.h>

#include <string>

#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

/// A square with a diagonal, a loop, a longer parallel edge, and an island with a zero weight.
constexpr const char* towns =
    "from,to,km\nAyr,Bath,1\nBath,Cork,1\nCork,Deal,1\nDeal,Ayr,2.5\nCork,Ayr,1.9\n"
    "Ayr,Ayr,4\nBath,Ayr,7\nEly,Fife,0\n";

class GraphCommands : public testing::Test {
 protected:
  GraphCommands() { w.write("towns.csv", towns); }
  Workspace w;
};

TEST_F(GraphCommands, SparsifyKeepsNamesAndReports) {
  const Outcome outcome = w.run("sparsify towns.csv -t 1.1 --verify -o - --report r.json");
  ASSERT_TRUE(succeeded(outcome));
  EXPECT_EQ(outcome.out,
            "u,v,length\nEly,Fife,0\nAyr,Bath,1\nBath,Cork,1\nCork,Deal,1\nAyr,Deal,2.5\n");
  EXPECT_TRUE(contains(outcome.err, "weight in column 'km'"));
  EXPECT_TRUE(contains(outcome.err, "undirected"));
  EXPECT_TRUE(contains(outcome.err, "passed: stretch, mst_containment, planar_size"));
  EXPECT_TRUE(contains(outcome.err, "between Ayr and Cork"));
  EXPECT_TRUE(contains(w.read("r.json"), "\"measured_stretch\": 1.0526"));
}

TEST_F(GraphCommands, SparsifyWritesEachFormat) {
  w.write("g.txt", "0 5 2\n5 9 1e-7\n");
  ASSERT_TRUE(succeeded(w.run("sparsify g.txt -o k.mtx -o k.dot -o k.graphml")));
  EXPECT_EQ(w.read("k.mtx"),
            "%%MatrixMarket matrix coordinate real symmetric\n"
            "% geospanner: first vertex 0\n10 10 2\n10 6 1e-07\n6 1 2\n");
  EXPECT_EQ(
      w.read("k.dot"),
      "graph spanner {\n  0;\n  5;\n  9;\n  5 -- 9 [len=\"1e-07\"];\n  0 -- 5 [len=\"2\"];\n}\n");
  EXPECT_TRUE(contains(w.read("k.graphml"),
                       "<node id=\"9\"/>\n<edge source=\"5\" target=\"9\"><data "
                       "key=\"weight\">1e-07</data></edge>"));
  EXPECT_TRUE(succeeded(w.run("verify --graph g.txt k.mtx -t 1")));
}

TEST_F(GraphCommands, AwkwardNamesStayTextAndReadBack) {
  w.write("g.csv", "from,to\n=1+1,\"<a \"\"b\"\"\\\"\n\"#tag\",\" 50% \"\n\"two\nlines\",=1+1\n");
  ASSERT_TRUE(succeeded(w.run("sparsify g.csv -o k.csv -o k.mtx -o k.dot -o k.graphml")));
  EXPECT_TRUE(contains(w.read("k.csv"), "\n'=1+1,"));
  EXPECT_TRUE(contains(w.read("k.dot"), R"("<a \"b\"\\")"));
  EXPECT_TRUE(contains(w.read("k.graphml"), R"(id="&#60;a &#34;b&#34;\")"));
  for (const std::string kept : {"k.csv", "k.mtx"}) {
    EXPECT_TRUE(succeeded(w.run("verify --graph g.csv -t 1 " + kept)));
  }
}

TEST_F(GraphCommands, NamesThatAReaderWouldTrimOrSkipAreQuoted) {
  for (const std::string name : {"\u00A0a", "a\u00A0", "\uFEFFa", "```", "1;2;3", "a|1|b"}) {
    const std::string graph = "u,v,length\n\"" + name + "\",b,1\n";
    w.write("g.csv", graph);
    ASSERT_TRUE(succeeded(w.run("sparsify g.csv -o kept.csv")));
    EXPECT_EQ(w.read("kept.csv"), graph);
    EXPECT_TRUE(succeeded(w.run("verify --graph g.csv kept.csv -t 1"))) << name;
  }
}

TEST_F(GraphCommands, BaswanaSenSaysWhichStretchItUses) {
  const Outcome outcome =
      w.run("sparsify towns.csv --algorithm baswana-sen -t 4.5 --verify --report r.json");
  ASSERT_TRUE(succeeded(outcome));
  EXPECT_TRUE(contains(outcome.out, "-t 4.5 uses k = 2, for stretch 3"));
  EXPECT_TRUE(contains(w.read("r.json"), "\"guaranteed_stretch\": 3"));
}

TEST_F(GraphCommands, BadUsageIsRefusedAndWritesNothing) {
  const std::pair<std::string, std::string> cases[] = {
      {"sparsify towns.csv --additive 2 -o k.csv", "the graph is weighted"},
      {"sparsify towns.csv --additive 3 -o k.csv", "--additive"},
      {"sparsify towns.csv --additive 2 -t 3", "drop -t"},
      {"sparsify towns.csv --additive 2 --algorithm greedy", "--algorithm additive"},
      {"sparsify towns.csv -t 0.5", "at least 1"},
      {"sparsify towns.csv -o k.csv -o k.ply", ".graphml"},
      {"sparsify towns.csv -o towns.csv", "towns.csv"},
      {"sparsify towns.csv --format las", "not a graph format"},
      {"verify --graph towns.csv towns.csv --additive 2", "the graph is weighted"},
      {"verify towns.csv towns.csv --additive 2", "add --graph"},
      {"query towns.csv Ayr Ely -o k.csv.gz", "gzip"},
      {"query towns.csv --sources Ayr -o k.csv.gz", "gzip"},
      {"query towns.csv Ayr", "either FROM and TO"},
      {"query towns.csv Ayr Rome -o k.csv", "no vertex 'Rome'"},
      {"query towns.csv Ayr Ely --id name", "describe points"},
  };
  for (const auto& [arguments, message] : cases) EXPECT_TRUE(refused(w.run(arguments), message));
  EXPECT_EQ(w.files(), std::vector<std::string>{"towns.csv"});
  EXPECT_EQ(w.read("towns.csv"), towns);
}

TEST_F(GraphCommands, OwnOutputReadsBackUnderTheGraphsTextFlags) {
  w.write("g.txt", "\xCA\xE8\xE5\xE2;Ayr;1,500\nAyr;Ely;2,250\n");
  EXPECT_TRUE(refused(w.run("sparsify g.txt --decimal comma"), "--encoding"));
  const std::string flags = " --encoding cp1251 --separator ';' --decimal comma --header no";
  ASSERT_TRUE(succeeded(w.run("sparsify g.txt -o k.csv -o k.mtx" + flags)));
  EXPECT_EQ(w.read("k.csv"), "u,v,length\nКиев,Ayr,1.5\nAyr,Ely,2.25\n");
  EXPECT_TRUE(succeeded(w.run("verify --graph g.txt k.csv -t 1" + flags)));
  EXPECT_TRUE(succeeded(w.run("verify --graph g.txt k.mtx -t 1" + flags)));
}

TEST_F(GraphCommands, VerifyShowsItsEvidence) {
  w.write("tree.txt", "Bath Ayr\nCork Bath\nCork Deal\nEly Fife\nAyr Bath\n");
  EXPECT_TRUE(succeeded(w.run("verify --graph towns.csv tree.txt -t 1.2 --exhaustive")));
  const Outcome stretched = w.run("verify --graph towns.csv tree.txt -t 1.1");
  EXPECT_EQ(stretched.status, 1);
  EXPECT_TRUE(contains(stretched.out, "the pair Ayr - Deal has stretch 1.2"));

  EXPECT_TRUE(succeeded(w.run("verify --graph towns.csv tree.txt --unweighted --additive 2")));
  const Outcome added = w.run("verify --graph towns.csv tree.txt --unweighted --additive 1");
  EXPECT_EQ(added.status, 1);
  EXPECT_TRUE(contains(added.out, "Ayr - Deal is 2 edges further apart"));

  EXPECT_EQ(w.run("verify --graph towns.csv towns.csv -t 3").status, 0);
  EXPECT_EQ(w.run("verify --graph towns.csv towns.csv -t 3 --greedy").status, 1);
  w.write("foreign.txt", "Bath Deal\n");
  EXPECT_TRUE(
      refused(w.run("verify --graph towns.csv foreign.txt"), "no edge between 'Bath' and 'Deal'"));
  w.write("stranger.txt", "Bath Rome\n");
  EXPECT_TRUE(refused(w.run("verify --graph towns.csv stranger.txt"), "no vertex 'Rome'"));
}

TEST_F(GraphCommands, QueryAnswersOnePairOrMany) {
  EXPECT_EQ(w.run("query towns.csv Deal Bath").out,
            "from,to,distance,path\nDeal,Bath,2,Deal > Cork > Bath\n");
  w.write("pairs.csv", "Trip;From;To\r\n1;Ayr;Ely\r\n2;Cork;Cork\r\n");
  EXPECT_EQ(w.run("query towns.csv --pairs pairs.csv").out,
            "from,to,distance,path\nAyr,Ely,inf,\nCork,Cork,0,Cork\n");
  EXPECT_TRUE(contains(w.run("query towns.csv Deal Bath -o way.svg").out, "way.svg is CSV"));
  w.write("typo.txt", "Ayr Bath\nAyr Baht\n");
  EXPECT_TRUE(refused(w.run("query towns.csv --pairs typo.txt"), "typo.txt, line 2"));
}

TEST_F(GraphCommands, QueryTakesLengthsAndNamesFromPoints) {
  w.write("p.csv", "name,x,y\nP,0,0\nQ,3,4\nR,6,0\nTwin,9,9\nTwin,8,8\n");
  w.write("e.txt", "0 1\n1 2\n");
  const std::string header = "from,to,distance,path\n";
  EXPECT_EQ(w.run("query e.txt 2 0 --points p.csv").out, header + "2,0,10,2 1 0\n");
  EXPECT_EQ(w.run("query e.txt 2 4 --points p.csv").out, header + "2,4,inf,\n");
  EXPECT_EQ(w.run("query e.txt P R --points p.csv --id name").out, header + "P,R,10,P > Q > R\n");
  EXPECT_TRUE(refused(w.run("query e.txt P Twin --points p.csv --id name"), "several points"));
}

TEST(SlowSharedGraphs, RunAndVerify) {
  if (shared_data("graphs").empty()) GTEST_SKIP() << "GEOSPANNER_DATA is not set";
  const Workspace w;
  const auto round_trip = [&](const std::string& name, const std::string& promise,
                              const std::string& more) {
    const std::string common = shared_data("graphs/" + name) + ' ' + promise;
    EXPECT_TRUE(succeeded(w.run("sparsify -o k.csv " + common + more)));
    EXPECT_TRUE(succeeded(w.run("verify --graph " + common + " k.csv")));
  };
  for (const std::string name :
       {"astro-ph.graph", "chesapeake.mtx", "lesmis.graph", "wiki-Vote.txt"}) {
    round_trip(name, "-t 3", " --verify");
    round_trip(name, "-t 5", " --algorithm baswana-sen");
    for (const std::string surplus : {"2", "4", "6"}) {
      round_trip(name, "--unweighted --additive " + surplus, "");
    }
  }
  const std::string astro = "sparsify " + shared_data("graphs/astro-ph.graph");
  EXPECT_TRUE(contains(w.run(astro + " -t 3").out, "25,046 edges"));
  EXPECT_TRUE(contains(w.run(astro + " -t 5").out, "20,514 edges"));
}

}  // namespace
}  // namespace geospanner::test
