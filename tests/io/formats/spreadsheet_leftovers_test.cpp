// What spreadsheets and keyboards leave in a table is read right or refused, never taken for data.
#include <gtest/gtest.h>

#include <string>

#include "edges/edge_file.hpp"
#include "formats/graph_text.hpp"
#include "formats/read_bytes.hpp"

namespace geospanner::test {
namespace {

TEST(Totals, AreNoEdge) {
  for (const char* table : {
           "id,source,target,cost,reverse_cost\n1,0,1,10,10\n2,1,2,-1,1\nTotal,1,3,9,11\n",
           "from,to,km\n1,2,5\n2,3,6\nSum,2,6\n",
           "road;from;to;km\na;1;2;1,5\nb;2;3;2,25\nTOTAL;9;9;3,75\n\n",
           "shop,customer,km\na,1,5\nb,2,6\nGrand Total,3,11\n",
           ",P,Q,Total\nP,0,2,2\nQ,2,0,2\nTotal,2,2,4\n",
       }) {
    EXPECT_TRUE(contains(graph_text("g.csv", table), "line 4: the row is a total")) << table;
  }
  std::string many = "road,from,to\n";
  for (int i = 0; i < 1500; ++i) many += "a,1,2\n";
  EXPECT_TRUE(contains(graph_text("g.csv", many + "Total,1500,3000\n"), "line 1502: the row is a"));
  EXPECT_TRUE(graph_text("g.csv", many + "Total,2,3\n").ends_with(" 2-3:1"));
}

TEST(Totals, AreNoEdgeBetweenPoints) {
  const io::PointFile points = read_bytes("x,y\n0,0\n1,0\n2,0\n3,0\n");
  const auto read = [&] {
    io::read_edges(io::Input::from_bytes("e", "id,u,v\n1,0,1\n2,1,2\nTotal,1,3\n"), points, {});
  };
  EXPECT_TRUE(fails_with(read, "line 4: the row is a total"));
}

TEST(Totals, AreNoPointEvenIfTheyCoverOnlySomeRows) {
  expect_refusals({{"id,x,y\n1,1,2\n2,3,4\n3,5,6\nTotal,4,6\n", "line 5: the row is a total"}});
}

TEST(Totals, AVertexMayBeCalledSo) {
  EXPECT_EQ(graph_text("g.csv", "from,to,km\nBP,Esso,1\nEsso,Total,2\nTotal,BP,4\n"),
            "3: BP-Esso:1 Esso-Total:2 Total-BP:4");
  EXPECT_EQ(graph_text("g.csv", "from,to\n1,2\nsum,3\n3,1\n"), "4: 1-2:1 sum-3:1 3-1:1");
  EXPECT_EQ(graph_text("g.csv", "u,v,length\n1,2,1\n2,NA,1\nsum,2,2\n"), "4: 1-2:1 2-NA:1 sum-2:2");
}

TEST(LostValues, AreNoVertexAmongNumbers) {
  for (const std::string lost : {"NaN", "inf", "n/a", "NULL", "#N/A", "#DIV/0!", "#NAME?"}) {
    for (const std::string& row : {lost + ",3\n", "3," + lost + "\n"}) {
      EXPECT_TRUE(contains(graph_text("g.csv", "from,to\n1,2\n2,3\n" + row),
                           "holds '" + lost + "' in place of a number"));
    }
  }
  EXPECT_EQ(graph_text("g.csv", "from,to\nNA,ZA\nNan,NA\n"), "3: NA-ZA:1 Nan-NA:1");
  EXPECT_EQ(graph_text("g.csv", "from,to\ns,1\n1,2\n2,t\n"), "4: s-1:1 1-2:1 2-t:1");
}

TEST(FullWidthDigits, AreDigits) {
  EXPECT_EQ(graph_text("g.csv", "from,to,km\n１０,2,２．５\n2,10,1\n"), "2: 10-2:2.5 2-10:1");
  EXPECT_EQ(graph_text("g.csv", "from,to\n東１,東２\n"), "2: 東１-東２:1");
  EXPECT_EQ(coordinates_of(read_bytes("x,y\n－１．５,２\n3,４0\n")), (Numbers{-1.5, 2, 3, 40}));
  EXPECT_EQ(coordinates_of(read_bytes("lon,lat\n１３９°３０′E,３５°１５′N\n")),
            (Numbers{139.5, 35.25}));
  expect_refusals({{"x,y\n1,2\n3,4\n5,１，２３４\n", "which is not a number"}});
}

}  // namespace
}  // namespace geospanner::test
