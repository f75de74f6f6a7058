// Which attribute of an edge becomes its weight, in tables and in NetworkX's lists.
#include <gtest/gtest.h>

#include <string>

#include "formats/graph_text.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {
namespace {

constexpr const char* weighted_path = "3: 0-1:10 1-2:1.5";
constexpr const char* plain_path = "3: 0-1:1 1-2:1";

TEST(EdgeWeights, AnyMeasureIsAWeightInAnyContainer) {
  for (const std::string name :
       {"length", "travel_time", "TravelTime", "time", "time_s", "minutes", "duration", "mm_len",
        "km", "count", "num_trips", "capacity", "end_to_end_delay"}) {
    EXPECT_EQ(graph_text("g", "from,to,year," + name + "\n0,1,1990,10\n1,2,1991,1.5\n"),
              weighted_path)
        << name;
    const std::string first = "0 1 {'osmid': 7, '" + name + "': 10}\n";
    const std::string second = "1 2 {'" + name + "': 1.5, 'osmid': 8}\n";
    EXPECT_EQ(graph_text("g", first + second), weighted_path) << name;
    const auto edge = [](const char* ends, const char* value) {
      return std::string("<edge ") + ends + "><data key='d'>" + value + "</data></edge>";
    };
    EXPECT_EQ(graph_text("g", "<graphml><key id='d' for='edge' attr.name='" + name + "'/><graph>" +
                                  edge("source='0' target='1'", "10") +
                                  edge("source='1' target='2'", "1.5") + "</graph></graphml>"),
              weighted_path)
        << name;
  }
}

TEST(EdgeWeights, IdsAndMomentsAreNoWeightsAndAreMentioned) {
  for (const std::string name : {"time", "timestamp", "start_time", "trip_id", "date", "type"}) {
    const std::string text = "src,dst," + name + "\n0,1,1700000000\n1,2,1600000000\n";
    EXPECT_EQ(graph_text("g", text), plain_path) << name;
    EXPECT_TRUE(contains(read_graph(io::Input::from_bytes("g", text), {}).notes.back(), name));
  }
  const auto file = read_graph(io::Input::from_bytes("g", "0 1 {'a': 4}\n1 2 {}\n"), {});
  EXPECT_TRUE(contains(file.notes.back(), "did not use 'a'"));
}

TEST(EdgeWeights, ATellingNameWinsAndItsRivalIsMentioned) {
  const std::string osm = "u,v,key,osmid,length,travel_time\n1,2,0,55,10.5,3\n";
  EXPECT_TRUE(contains(read_graph(io::Input::from_bytes("g", osm), {}).notes.back(),
                       "did not use column 'travel_time' and 2 more"));
  EXPECT_EQ(graph_text("g", "u,v,lanes,travel_time\n0,1,2,10\n1,2,4,1.5\n"), weighted_path);
  EXPECT_EQ(graph_text("g", "u,v,travel_time,km\n0,1,2,10\n1,2,4,1.5\n"), weighted_path);
  EXPECT_EQ(graph_text("g", "0 1 {'length': 2, 'weight': 10}\n1 2 {'length': 4, 'weight': 1.5}\n"),
            weighted_path);
}

TEST(EdgeWeights, DoubtIsRefusedWithAdviceThatWorks) {
  const std::string two_times = "u,v,walk_time,drive_time\n0,1,10,3\n1,2,1.5,4\n";
  EXPECT_TRUE(contains(graph_text("g", two_times), "--columns 1,2,3"));
  EXPECT_EQ(graph_text("g", two_times, with_weight("3")), weighted_path);

  const std::string two_keys = "0 1 {'p': 10, 'q': 3}\n1 2 {'p': 1.5, 'q': 4}\n";
  EXPECT_TRUE(contains(graph_text("g", two_keys), "--columns '1,2,p'"));
  EXPECT_EQ(graph_text("g", two_keys, with_weight("p")), weighted_path);
  EXPECT_EQ(graph_text("g", two_keys, without_weights()), plain_path);
  EXPECT_TRUE(contains(graph_text("g", two_keys, with_weight("r")), "the edges have 'p', 'q'"));

  std::string log = "i,j,time\n";
  for (int i = 0; i < 10; ++i) log += "0,1," + std::to_string(20 * i) + '\n';
  EXPECT_TRUE(contains(graph_text("g", log), "--columns 1,2,3"));
  for (const std::string name : {"time", "Dauer"}) {
    const std::string clock = "u,v," + name + "\n0,1,0:10\n1,2,0:01.5\n";
    EXPECT_TRUE(contains(graph_text("g", clock), "--columns 1,2,3"));
    EXPECT_EQ(graph_text("g", clock, with_weight("3")), weighted_path);
  }
  const std::string packed = "u,v,data\n0,1,\"{'a': 1, 'km': 10}\"\n1,2,{}\n";
  EXPECT_TRUE(contains(graph_text("g", packed), "column 'data' holds a 'km' inside a dictionary"));
  EXPECT_EQ(graph_text("g", packed, without_weights()), plain_path);
}

TEST(EdgeWeights, ADurationMayBeWrittenAsOnAClock) {
  EXPECT_EQ(graph_text("g", "u,v,duration\n0,1,1:02:03\n1,2,2 days 00:00:01.5\n"),
            "3: 0-1:3723 1-2:172801.5");
  EXPECT_TRUE(contains(graph_text("g", "u,v,duration\n0,1,5 min\n1,2,1 h\n"), "not a number"));
}

TEST(EdgeWeights, OneThatTurnsUpLateIsNotLost) {
  std::string text;
  for (int i = 0; i < 1100; ++i) text += "0 1 {}\n";
  EXPECT_TRUE(contains(graph_text("g", text + "1 2 {'length': 3}\n"),
                       "line 1101: some edges have a 'length'"));
}

TEST(EdgeWeights, PgRoutingClosesADirectionByANegativeCost) {
  const std::string rows = "1,0,1,12,10\n2,1,2,-1,1.5\n3,0,2,-1,-1\n";
  EXPECT_EQ(graph_text("g", "id,source,target,cost,reverse_cost\n" + rows), weighted_path);
  EXPECT_EQ(graph_text("g", "id,source,target,reverse_cost_s,cost_s\n" + rows), weighted_path);
  EXPECT_EQ(graph_text("g", "id,source,target,cost,rcost\n" + rows, without_weights()), plain_path);
  EXPECT_EQ(
      graph_text("g",
                 "source,target,length,cost,reverse_cost\n0,1,10,1,\n0,2,7,-1,-1\n1,2,1.5,-1,1\n"),
      weighted_path);
}

TEST(PythonEdges, AreReadWithAnyDelimiterAndAnyValues) {
  for (const char* text : {
           "0,1,{'length': 10, 'name': 'a, b: {c'}\n1,2,{'length': 1.5, 'name': \"O'Hare\"}\n",
           "0\t1\t{'length': np.int64(10), 'osmid': [1, 2]}\n1\t2\t{'length': '1.5'}\n",
           "# made\nRoads\n0 1 {\"d\": 10, \"open\": true}\r\n\r\n1 2 {\"d\": 1.5} # last\r\n",
           "0 1 {'geometry': <LINESTRING (0 0, 1 1)>, 'mm_len': 10}\n1 2 {'mm_len': 1.5}\n",
           "(0, 1, {'length': 10})\n(1, 2, {'length': 1.5})\n",
           "0;1;{'length': 10, 'name': 'a'}\n1;2;{'length': 1.5, 'name': 'a'}\n",
           "(0, 1, 10),\n(1, 2, 1.5),\n",
       }) {
    EXPECT_EQ(graph_text("g", text), weighted_path) << text;
  }
  EXPECT_EQ(graph_text("g", "('a b', 'c')\n"), "2: a b-c:1");
  EXPECT_EQ(graph_text("g", "New York\tO'Hare\t{}\n"), "2: New York-O'Hare:1");
}

TEST(PythonEdges, ATupleIsOneVertex) {
  for (const char* text :
       {"(0, 0) (0, 1.5) {'weight': 2}\n", "(0, 0) (0, 1.5) 2\n", "(0, 0),(0, 1.5),2\n",
        "(0, 0)\t(0, 1.5)\t2\n", "u,v,length\n\"(0, 0)\",\"(0, 1.5)\",2\n"}) {
    EXPECT_EQ(graph_text("g", text), "2: (0, 0)-(0, 1.5):2") << text;
  }
  EXPECT_EQ(graph_text("g", "('a', (1, 2)) 7\n"), "2: ('a', (1, 2))-7:1");
  EXPECT_EQ(graph_text("g", "7 (1, 2)\n"), "2: 7-(1, 2):1");
  EXPECT_EQ(graph_text("g", "Paris (Orly, CDG)\tRome\t5\n"), "2: Paris (Orly, CDG)-Rome:5");
  EXPECT_EQ(graph_text("g", "(km, rounded)\nu,v,km\n0,1,10\n1,2,1.5\n"), weighted_path);
}

TEST(PythonEdges, RefuseWhatTheyCannotSplit) {
  EXPECT_TRUE(contains(graph_text("g", "New York Ayr {'weight': 1}\n"), "delimiter='\\t'"));
  EXPECT_TRUE(contains(graph_text("g", "0 1 {}\n1 2 {'weight': 1\n"),
                       "line 2: the dictionary is not closed"));
  EXPECT_TRUE(contains(graph_text("g", "0 1 {'length': 'far'}\n"), "the weight is 'far'"));
  EXPECT_TRUE(contains(graph_text("g", "(0, 0) (0, 1) 2 3\n"), "--columns '1,2,3'"));
  EXPECT_EQ(graph_text("g", "(0, 0) (0, 1) 2 3\n", with_weight("4")), "2: (0, 0)-(0, 1):3");
}

}  // namespace
}  // namespace geospanner::test
