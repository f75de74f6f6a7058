// The graph readers. The table of pairs that `query` reads is an edge list under --unweighted.
#include <cmath>

#include "graphs/graph_file.hpp"
#include "parsers.hpp"

namespace geospanner::fuzz {
namespace {

void read_as(const char* format, std::uint8_t flags, const std::string& bytes) {
  io::GraphReadOptions options;
  options.format = (flags & 1) != 0 ? "" : format;
  options.unweighted = (flags & 2) != 0;
  if ((flags & 4) != 0) options.columns = {"2", "1", "weight"};
  if ((flags & 128) != 0) options.columns = {"1", "2", "3"};
  if ((flags & 8) != 0) options.text.header = (flags & 16) != 0;
  if ((flags & 32) != 0) options.text.decimal = ',';
  const io::GraphFile file = read_graph(io::Input::from_bytes("fuzz", bytes), options);

  require(file.names.size() == file.graph.vertices, "every vertex has a name");
  for (const Edge& edge : file.graph.edges) {
    require(std::isfinite(edge.length) && !std::signbit(edge.length), "a weight is a length");
    require(file.weighted || edge.length == 1, "an unweighted edge has length 1");
    for (const Vertex end : {edge.u, edge.v}) {
      require(end < file.graph.vertices, "an end is a vertex");
      require(file.names.find(file.names[end]) == end, "a name finds its vertex");
    }
  }
}

Parser graph_parser(const char* name, const char* format, const std::vector<std::string>& seeds) {
  return {name,
          [=](std::uint8_t flags, const std::string& bytes) { read_as(format, flags, bytes); },
          [=] { return seeds; }};
}

/// Two formats that share a reader. The seeds, which have no flags, are told apart by their shape.
Parser either_parser(const char* name, const char* first, const char* second,
                     const std::vector<std::string>& seeds) {
  return {name,
          [=](std::uint8_t flags, const std::string& bytes) {
            read_as((flags & 64) != 0 ? first : second, flags ^ 1, bytes);
          },
          [=] { return seeds; }};
}

const Parser of_graphs[] = {
    graph_parser("graph-edges", "edges",
                 {"# FromNodeId\tToNodeId\n30\t1412\n30\t9000000000000\n-4\t30\n",
                  "id;Source;Target;Weight\n1;\"a;b\";c;1,5\n2;c;'=d;0\n", "u v\nv w\n",
                  "1.0e+00 2.0e+00 0.5\n2 007 1e3\n", ",one,other,km\n0,1,2,3.5\n",
                  ",P,Q\nP,0,2\nQ,,0\n", "0 1 2 3\n1 0 0 1\n2 0 0 1\n3 1 1 0\n",
                  "P,Q,R\n0,1,2\n1,0,3\n2,3,0\n", "% bip positive\n1 1 2 9\n1 2 3 9\n",
                  "source,target,cost,reverse_cost\n0,1,-1,2\n", "u,v,travel_time\n0,1,1:02:03\n",
                  "a -> b # c\nA -> c\n", "n,from,to\na,１,2\nb,2,3\nTotal,3,5\n"}),
    graph_parser(
        "metis", "metis",
        {"% c\n4 2\n2\n1 3\n2\n\n", "2 1 111 2\n1 5 6 2 7\n1 5 6 1 7\n", "2000000000 1\n2\n1\n"}),
    graph_parser("mtx", "mtx",
                 {"%%MatrixMarket matrix coordinate pattern symmetric\n% geospanner: first vertex "
                  "0\n3 3 2\n2 1\n3 1\n",
                  "%%MatrixMarket matrix coordinate real general\n% geospanner: vertex a%20\n% "
                  "geospanner: vertex b\n2 2 1\n1 2 0.5\n",
                  "%%MatrixMarket matrix array complex skew-symmetric\n2 2\n0 1\n",
                  "%%MatrixMarket matrix array integer symmetric\n2 2\n0\n4\n0\n"}),
    graph_parser("dimacs", "dimacs",
                 {"c roads\np sp 3 2\na 1 2 7\na 2 3 0\n", "p edge 2 1\ne 1 2\n",
                  "p tw 2000000000 1\n1 2\n", "p edge 2 1\nd 2 L2\nn 1 5\ne 1 2\n"}),
    graph_parser(
        "networkx", "edges",
        {"Roads\n1 2 {'length': np.float64(2.0), 'name': \"a'b\"}\n",
         "2 3 {'osmid': [1, 2], 'length': '4'} # c\n",
         "(0, 0) (0, 1) 2.5\n(0, 1) ('a', (1, 2)) 1\n", "a,b,{\"duration\": \"1 day, 0:01:02\"}\n",
         "(0, 1, {'weight': 2}),\n(1, 2, {'weight': 3})\n", "a b\t\"c\"\t{}\n"}),
    either_parser("gal-gwt", "gal", "gwt",
                  {"3\n1 1\n2\n3 0\n\n2 1\n1\n", "0 2 towns name\na 1\nb\nb 1\na\n",
                   "0 5 towns.shp ID\n1 2 1.5\n4 4 0\n", "1 2000000000 a b\n0 7 1\n"}),
    either_parser("adjlist-lgl", "adjlist", "lgl",
                  {"#a\n# GMT b\n#\n0 1 2\n1 2\n2\n", "0: [1, 2]\n1: [2]\n2: []\n",
                   "(0, 0),(0, 1)\n", "# a\nb 10\nc 1\n# b\nc 2\n", "# 0\n1\n# 1\n2\n"}),
    graph_parser(
        "tsplib-graph", "tsplib",
        {"DIMENSION: 3\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n10 1\n1\nEOF\n",
         "DIMENSION: 2\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1 2 0\n",
         "DIMENSION: 2\nEDGE_WEIGHT_FORMAT: UPPER_DIAG_COL\nEDGE_WEIGHT_SECTION\n0 1 0\n",
         "DIMENSION: 2\nEDGE_WEIGHT_FORMAT: LOWER_ROW\nEDGE_WEIGHT_SECTION\n1\n",
         "DIMENSION: 3\nEDGE_DATA_FORMAT: ADJ_LIST\nEDGE_DATA_SECTION\n1 2 3 -1\n-1\n"}),
    graph_parser(
        "graphml", "graphml",
        {"<?xml version='1.0'?><graphml><key id='d' for='edge' attr.name='length'><default>7"
         "</default></key><graph><node id='a'><graph><node id='b'/></graph></node><edge "
         "source='a' target='b'><data key='d'>1.5</data></edge></graph></graphml>",
         "<graphml><key id='v' for='node' attr.name='name'/><key id='f' attr.type='boolean'/>"
         "<graph><node id='n0'><data key='v'>A</data></node><node id='n1'><data key='v'>B"
         "</data></node><edge source='n0' target='n1'><data key='f'><y:a/>1</data></edge>"
         "</graph></graphml>"}),
};

}  // namespace
}  // namespace geospanner::fuzz
