// A graph file as one line of text, to compare with.
#pragma once

#include <string>
#include <vector>

#include "formats/graphs/graph_file.hpp"
#include "io/error.hpp"
#include "io/numbers.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {

/// As in "3: a-b:1.5 b-c:2", the number of vertices and each edge as listed; or else the error.
inline std::string graph_text(const std::string& name, const std::string& bytes,
                              const cli::GraphReadOptions& options = {}) {
  try {
    const cli::GraphFile file = read_graph(cli::Input::from_bytes(name, bytes), options);
    std::string text = std::to_string(file.graph.vertices) + ':';
    for (const Edge& edge : file.graph.edges) {
      text += ' ' + file.names[edge.u] + '-' + file.names[edge.v] + ':';
      cli::append_number(text, edge.length);
    }
    return text;
  } catch (const cli::UserError& error) {
    return error.what();
  }
}

struct GraphFault {
  std::string name, bytes, message;
};

inline void expect_graph_faults(const std::vector<GraphFault>& faults) {
  for (const auto& [name, bytes, message] : faults)
    EXPECT_TRUE(contains(graph_text(name, bytes), message));
}

inline cli::GraphReadOptions with_format(const std::string& format) {
  return {format, {}, false, {}};
}

inline cli::GraphReadOptions with_weight(const std::string& column) {
  return {"", {"1", "2", column}, false, {}};
}

inline cli::GraphReadOptions without_weights() {
  return {"", {}, true, {}};
}

}  // namespace geospanner::test
