// Whatever is read must, once written, read back unchanged the way `verify` reads it. This finds
// the names that a writer fails to protect, and those that mislead a reader's guesses.
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <string>
#include <tuple>
#include <vector>

#include "common/detection.hpp"
#include "edges/edge_file.hpp"
#include "edges/network_writers.hpp"
#include "geospanner/io/error.hpp"
#include "graphs/graph_file.hpp"
#include "graphs/graph_writer.hpp"
#include "parsers.hpp"

namespace geospanner::fuzz {
namespace {

using NamedEdges = std::vector<std::tuple<std::string, std::string, double>>;

NamedEdges named_edges(const io::GraphFile& file) {
  NamedEdges edges;
  for (const Edge& edge : file.graph.edges) {
    const std::string u = file.names[edge.u];
    const std::string v = file.names[edge.v];
    edges.emplace_back(std::min(u, v), std::max(u, v), edge.length);
  }
  return edges;
}

struct ScratchFile {
  ScratchFile() { require(::close(::mkstemp(path.data())) == 0, "there is a scratch file"); }
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile() { ::unlink(path.c_str()); }

  std::string path = "/tmp/geospanner-fuzz-XXXXXX";
};

/// Calls write(output), and then check(input) on the same bytes. The check must not be refused.
template <class Write, class Check>
void write_and_check(const std::string& name, const Write& write, const Check& check) {
  static const ScratchFile scratch;
  const std::string& path = scratch.path;
  require(::truncate(path.c_str(), 0) == 0, "the scratch file can be emptied");
  io::Output output(name, path);
  write(output);
  output.close();
  try {
    check(io::Input::open(path));
  } catch (const io::Error& error) {
    require(false, error.what());
  }
}

io::TextOptions flagged_text(std::uint8_t flags) {
  io::TextOptions options;
  if ((flags & 4) != 0) options.header = (flags & 8) != 0;
  if ((flags & 16) != 0) options.decimal = ',';
  return options;
}

void graph_trip(std::uint8_t flags, const std::string& bytes) {
  const io::GraphReadOptions options{"", {}, false, flagged_text(flags)};
  const io::GraphFile file = read_graph(io::Input::from_bytes("fuzz", bytes), options);
  const auto write = [&](io::Output& output) {
    io::GraphWriter writer(output, 1);
    writer.begin(file.names, file.graph.edges.size());
    writer.write(file.graph.edges);
    writer.end();
  };
  write_and_check((flags & 1) != 0 ? "kept.mtx" : "kept.csv", write, [&](io::Input input) {
    io::TextOptions text = unless_own_output(input, options.text);
    // Beside vertices called "2,5", the length 1.234 is rightly refused without --decimal.
    text.decimal = '.';
    const io::GraphFile again = read_graph(std::move(input), {"", {}, false, text});
    require(named_edges(again) == named_edges(file), "a written graph reads back unchanged");
  });
}

void network_trip(std::uint8_t flags, const std::string& bytes) {
  const io::PointReadOptions options{.id = (flags & 32) != 0 ? "" : "1",
                                     .text = flagged_text(flags)};
  const io::PointFile file = read_points(io::Input::from_bytes("fuzz", bytes), options);
  EdgeList path;
  for (Vertex v = 1; v < file.points.size(); ++v)
    path.push_back({v - 1, v, file.points.distance(v - 1, v)});
  std::sort(path.begin(), path.end());
  const auto write = [&](io::Output& output) {
    if ((flags & 3) == 3) return write_ply_network(output, file, path, 1);
    write_csv_network(output, file, path, 1, (flags & 1) != 0 ? '\t' : ',');
  };
  write_and_check("edges", write, [&](io::Input input) {
    const io::EdgeFile again = read_edges(std::move(input), file, {false, options.text, {1}});
    require(again.edges == path, "a written network reads back unchanged");
    require(again.notes.empty(), "a written network raises no doubt");
  });
}

constexpr const char* named_matrix =
    "%%MatrixMarket matrix coordinate real general\n% geospanner: vertex a%20\n"
    "% geospanner: vertex %0Db\n2 2 1\n1 2 0.5\n";

const Parser round_trips[] = {
    {"graph-trip", graph_trip,
     [] {
       return std::vector<std::string>{
           "u,v,length\n\"a,b\",c,1.5\n\" d\",'=e,2\n\"f\ng\",\"#h\",0\n",
           "from;to;km\n1;2;1,234\n2;3;0,5\n",
           "u,v\n\"\u00A0a\",\uFEFFb\n\"```\",\"c\n\uFEFF\n\n\"\n",
           "0 1\n1 9000000000000\n",
           "007 7.0 1e3\nx% 7 2\n",
           ",P,Q\nP,0,2\nQ,,0\n",
           named_matrix};
     }},
    {"network-trip", network_trip,
     [] {
       return std::vector<std::string>{
           "name,x,y\n\"a;1\",0,0\n=b,1.234,0\n\"c\n\"\"d\",1,1\n,2,2\n",
           "id;lon;lat\n1,5;2;3\n7 8;4;5,5\n", "a 1 2 3\n'+b 4 5 6\n"};
     }},
};

}  // namespace
}  // namespace geospanner::fuzz
